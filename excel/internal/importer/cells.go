package importer

import (
	"math"

	"replenish/excel/internal/parse"
	"replenish/excel/internal/table"
	"replenish/excel/internal/xlsx"
)

func isBroken(cell xlsx.Cell) bool { return cell.Kind == xlsx.Failed || cell.Kind == xlsx.Uncalculated }

// peek is the number in a cell, or 0.
func peek(cell xlsx.Cell) float64 {
	if x, ok := table.Peek(cell); ok {
		return x
	}
	return 0
}

func nearly(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b)) }

// isWords reports whether a cell holds something that reads as a note.
func isWords(cell xlsx.Cell) bool {
	return cell.Kind != xlsx.Blank && !isData(cell) && !parse.IsDash(cell.Text)
}

func isFigure(cell xlsx.Cell) bool {
	_, ok := table.Peek(cell)
	return ok
}

// isData reports whether a cell holds something that a plan could depend on.
func isData(cell xlsx.Cell) bool {
	return isFigure(cell) || isBroken(cell) || says(cell, closedTerm)
}

// spans reports whether a cell is covered by text that was merged from its left.
func spans(row xlsx.Row, col int) bool {
	cell := row.At(col)
	return cell.Merged && cell.Kind == xlsx.Text && row.At(col-1).Text == cell.Text
}

// labelOf is a row's name, or its first cell if it has none.
func labelOf(row xlsx.Row, name xlsx.Cell) xlsx.Cell {
	if name.Kind == xlsx.Blank {
		return firstCell(row)
	}
	return name
}

func firstCell(row xlsx.Row) xlsx.Cell {
	for _, cell := range row.Cells() {
		return cell
	}
	return row.At(1)
}

// labelKey is the same for cells that name a period in the same words.
func labelKey(cell xlsx.Cell) string { return parse.Key(cell.String()) }
