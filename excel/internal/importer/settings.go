package importer

import (
	"math"
	"slices"
	"strings"

	"replenish/excel/internal/table"
	"replenish/excel/internal/xlsx"
)

var settingTerms = []*table.Term{capacityTerm, fleetTerm, defaultRateTerm}

// setting is a label that names a setting, and the cell of its value.
type setting struct {
	term         *table.Term
	label, value xlsx.Cell
}

func (r *reader) readSettings(sheet *xlsx.Sheet) {
	var capacity, fleet given
	found := r.findSettings(sheet)
	for _, s := range found {
		what := strings.ToLower(s.term.Name)
		if r.noteScale(s.label); !says(s.label, s.term) {
			r.Warn(s.label.Ref(), "", "%s was taken to be the setting %s.", s.label.Quoted(), xlsx.Quote(s.term.Name))
		}
		switch s.term {
		case capacityTerm:
			value, content := r.figure(s.value, what)
			if content == table.Empty {
				r.Fault(s.value.Ref(), typeCapacity, "The vehicle capacity is missing.")
			} else if value == 0 && content != table.Faulty {
				r.Fault(s.value.Ref(), typeCapacity, "The vehicle capacity is 0, so nothing could be delivered.")
			} else if content == table.Figure {
				r.state(&capacity, value, s.value, what)
			}
		case fleetTerm:
			if value, stated := r.rule(s.value, "limit on vehicles"); stated && (value < 1 || value != math.Trunc(value)) {
				r.Fault(s.value.Ref(), "Type a whole number from 1, or leave it blank for no limit.", "The number of vehicles per period is %g.", value)
			} else if stated {
				r.state(&fleet, value, s.value, "number of "+what)
			}
		default:
			if value, stated := r.cost(s.value, what); stated {
				r.state(&r.defaultRate, value, s.value, what)
			}
		}
	}
	if !slices.ContainsFunc(found, func(s setting) bool { return s.term == capacityTerm }) {
		r.Fault(sheet.Name, `Add a row with "Vehicle capacity" and, beside it, the most units that one vehicle carries.`, "The sheet does not give the vehicle capacity.")
	}
	r.problem.Capacity, r.places.capacity = capacity.value, capacity.cell
	r.problem.Fleet, r.places.fleet = int(min(fleet.value, math.MaxInt32)), fleet.cell
}

const typeCapacity = "Type the most units that one vehicle carries: a number above 0."

// findSettings finds labels with their values beside them or under them, with
// or without a header.
func (r *reader) findSettings(sheet *xlsx.Sheet) []setting {
	const mostRows, mostColumns = 1000, 60
	rows := sheet.Corner(mostRows, mostColumns).Rows
	if len(rows) < len(sheet.Rows) {
		r.Warn(firstCell(sheet.Rows[len(rows)]).Ref(), "", "Settings were looked for only above this cell.")
	}
	valueCol := 0
	if t := table.Find(sheet, settingTerm, valueTerm); t.Has(valueTerm) {
		valueCol = t.Column(valueTerm, r.Report).Index
	}
	var found []setting
	for k := 0; k < len(rows); k++ {
		row := rows[k]
		labels := settingsIn(row)
		switch {
		case len(labels) == 0:
			r.skipSetting(row)
		case valueCol == 0 && k+1 < len(rows) && headsValues(row, rows[k+1], labels):
			k++
			for _, s := range labels {
				found = append(found, setting{s.term, s.label, rows[k].At(s.label.Col)})
			}
		case row.Width() == 1 && valueCol == 0 || spans(row, valueCol): // a title
		case valueCol > 0:
			found = append(found, setting{labels[0].term, labels[0].label, row.At(valueCol)})
		default:
			for _, s := range slices.CompactFunc(labels, func(a, b setting) bool { return a.term == b.term }) {
				if s.value = r.valueBeside(row, s.label.Col); s.value.Kind != xlsx.Blank || s.label == labels[0].label {
					found = append(found, s)
				}
			}
		}
	}
	// A label without a value may be a section's title, if another has the value.
	return slices.DeleteFunc(slices.Clone(found), func(s setting) bool {
		return s.value.Kind == xlsx.Blank && slices.ContainsFunc(found, func(o setting) bool { return o.term == s.term && o.value.Kind != xlsx.Blank })
	})
}

// settingsIn lists the labels in a row, the surest first.
func settingsIn(row xlsx.Row) []setting {
	var sure, wordy []setting
	for _, cell := range row.Cells() {
		switch term, match := table.Best(table.HeadingOf(cell), settingTerms...); {
		case term == nil || cell.Merged:
		case match == table.Wordy:
			wordy = append(wordy, setting{term: term, label: cell})
		default:
			sure = append(sure, setting{term: term, label: cell})
		}
	}
	return append(sure, wordy...)
}

// headsValues reports whether labels have their values in the row under them.
func headsValues(row, under xlsx.Row, labels []setting) bool {
	for _, cell := range row.Cells() {
		if isData(cell) {
			return false
		}
	}
	return slices.ContainsFunc(labels, func(s setting) bool { return isData(under.At(s.label.Col)) })
}

// valueBeside gives the first figure to the right of a label, or else its neighbour.
func (r *reader) valueBeside(row xlsx.Row, labelCol int) xlsx.Cell {
	for col, cell := range row.Cells() {
		if col <= labelCol || !isData(cell) {
			continue
		}
		if next := row.At(col + 1); isData(next) && !next.Merged {
			r.Fault(next.Ref(), `Keep one, or head the right column "Value".`, "The setting has two values: this one and %s.", cell.Ref())
		}
		return cell
	}
	return row.At(labelCol + 1)
}

// skipSetting reports a row that has a figure but names no setting. One that
// nearly names one is a fault, since a rule would be lost.
func (r *reader) skipSetting(row xlsx.Row) {
	var label xlsx.Cell
	hasFigure := false
	for _, cell := range row.Cells() {
		hasFigure = hasFigure || isData(cell)
		if label.Kind == xlsx.Blank && isWords(cell) {
			label = cell
		}
	}
	if !hasFigure {
		return
	}
	if label.Kind == xlsx.Blank {
		label = firstCell(row)
	}
	for _, term := range settingTerms {
		if term.Near(table.HeadingOf(label)) {
			r.Fault(label.Ref(), table.Suggest(term.Name, "Correct it, or delete the row."), "%s is not a setting.", label.Quoted())
			return
		}
	}
	r.Warn(label.Ref(), "The settings are Vehicle capacity, Vehicles per period and Holding cost.", "%s is not a setting, so it was skipped.", label.Quoted())
}
