package importer

import (
	"math"
	"slices"

	"replenish/excel/internal/parse"
	"replenish/excel/internal/table"
	"replenish/excel/internal/xlsx"
)

// entry is a row that gives figures for a node. Those of an unknownNode are
// read only for their faults.
type entry struct {
	*xlsx.Row
	node int
}

// sieve tells a table's entries from its totals, notes and repeated headers.
type sieve struct {
	*reader
	table    *table.Table
	name     table.Column
	data     []int // the columns with figures
	outlined bool  // a blank name means the one above, as in a pivot table

	entries []entry
	sums    []float64 // of the first summed entries, by data column
	summed  int
}

// entriesOf lists the rows of a table that has one row a node.
func (r *reader) entriesOf(t *table.Table, name table.Column, data ...int) []entry {
	entries := (&sieve{reader: r, table: t, name: name, data: data}).sift()
	first := map[int]*xlsx.Row{}
	for k, e := range entries {
		if earlier := first[e.node]; earlier != nil && e.node != unknownNode {
			cell := e.At(name.Index)
			r.Fault(cell.Ref(), "Keep one of the two.", "%s is already listed in %s.", cell.Quoted(), earlier.At(name.Index).Ref())
			entries[k].node = unknownNode
		} else {
			first[e.node] = e.Row
		}
	}
	return entries
}

// listEntriesOf lists the rows of a table that has many rows a node. A row whose
// key column says "Total" is not one.
func (r *reader) listEntriesOf(t *table.Table, name table.Column, key, data int) []entry {
	s := sieve{reader: r, table: t, name: name, data: []int{data}, outlined: isOutline(t.Body, name.Index)}
	totals := map[string]bool{}
	return slices.DeleteFunc(s.sift(), func(e entry) bool {
		cell := e.At(key)
		if _, seen := totals[cell.Text]; !seen {
			totals[cell.Text] = isTotal(cell)
		}
		if totals[cell.Text] {
			r.skipTotal(cell)
		}
		return totals[cell.Text]
	})
}

// isOutline reports whether a column gives each value once, at the top of its
// group of rows, and so is mostly blank.
func isOutline(rows []xlsx.Row, col int) bool {
	seen, blanks := map[string]bool{}, 0
	for _, row := range rows {
		if cell := row.At(col); cell.Kind == xlsx.Blank {
			blanks++
		} else if text := cell.String(); seen[text] && !isTotal(cell) {
			return false
		} else {
			seen[text] = true
		}
	}
	return blanks > 1 && 3*blanks >= len(rows)
}

func (s *sieve) sift() []entry {
	for k := range s.table.Body {
		row := &s.table.Body[k]
		if node, ok := s.judge(*row); ok {
			s.entries = append(s.entries, entry{row, node})
		}
	}
	s.noteHidden(s.table, s.entries, s.data...)
	return s.entries
}

func (s *sieve) judge(row xlsx.Row) (node int, isEntry bool) {
	name := row.At(s.name.Index)
	if spans(row, s.name.Index+1) && !slices.ContainsFunc(s.data, func(col int) bool { return !spans(row, col) && isData(row.At(col)) }) {
		s.skipNote(row)
		return unknownNode, false
	}
	if node := s.findNode(name); node != unknownNode {
		return node, true
	}
	switch {
	case s.repeatsHeader(row):
	case !slices.ContainsFunc(s.data, func(col int) bool { return isData(row.At(col)) }):
		s.skipNote(row)
	case labelsTotal(row, name) && (len(table.HeadingOf(name).Words) < 2 || s.names.Nearest(name.String()) == ""):
		s.skipTotal(firstCell(row))
	case name.Kind == xlsx.Blank && s.outlined && len(s.entries) > 0 && row.Width() > 1:
		s.Warn(name.Ref(), "", "The blank name was taken to be the one above it.")
		return s.entries[len(s.entries)-1].node, true
	case name.Kind == xlsx.Blank && s.addsUp(row):
		s.skipTotal(firstCell(row))
	case name.Kind == xlsx.Blank:
		s.Fault(name.Ref(), "Type the name, or delete the figures.", "There are figures here, but no name.")
		return unknownNode, true
	case name.Kind == xlsx.Text && name.Text == s.name.Cell.Text:
		s.Fault(name.Ref(), "Join the two tables, or move this one to another sheet.", "A second table with other headings starts here.")
	default:
		s.unknownName(name, "Correct the name, or add it to the Network sheet.", "%s is not a node of the network.")
		return unknownNode, true
	}
	return unknownNode, false
}

// repeatsHeader recognises the header that a printed report has on each page.
func (s *sieve) repeatsHeader(row xlsx.Row) bool {
	return !slices.ContainsFunc(s.table.Columns, func(c table.Column) bool { return row.At(c.Index).String() != c.Cell.String() })
}

// addsUp reports whether a row is the sum of two or more entries above it.
func (s *sieve) addsUp(row xlsx.Row) bool {
	if s.sums == nil {
		s.sums = make([]float64, len(s.data))
	}
	for ; s.summed < len(s.entries); s.summed++ {
		for k, col := range s.data {
			s.sums[k] += peek(s.entries[s.summed].At(col))
		}
	}
	for k, col := range s.data {
		if !nearly(peek(row.At(col)), s.sums[k]) {
			return false
		}
	}
	return len(s.entries) > 1
}

// peek is the number in a cell, or 0.
func peek(cell xlsx.Cell) float64 {
	if x, ok := table.Peek(cell); ok {
		return x
	}
	return 0
}

func nearly(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b)) }

// spans reports whether a cell is covered by text that was merged from its left.
func spans(row xlsx.Row, col int) bool {
	cell := row.At(col)
	return cell.Merged && cell.Kind == xlsx.Text && row.At(col-1).Text == cell.Text
}

// labelsTotal reports whether a row's name says that it is a total, or, where it
// has none, its first cell does.
func labelsTotal(row xlsx.Row, name xlsx.Cell) bool {
	return isTotal(name) || name.Kind == xlsx.Blank && isTotal(firstCell(row))
}

func firstCell(row xlsx.Row) xlsx.Cell {
	for _, cell := range row.Cells() {
		return cell
	}
	return row.At(1)
}

// labelKey is the same for cells that name a period in the same words.
func labelKey(cell xlsx.Cell) string { return parse.Key(cell.String()) }
