package planbook

import (
	"iter"
	"strings"

	"replenish/excel/internal/compose"
	"replenish/solver/model"
)

func (w *writer) addRoutes() {
	vehicles := w.Result.Plan.Vehicles
	routes, width, dearest := make([]string, len(vehicles)), 0.0, 0.0
	for k, v := range vehicles {
		routes[k] = w.route(v)
		width = max(width, compose.TextWidth(routes[k]))
		dearest = max(dearest, w.report.Vehicles[k].Cost)
	}
	period, periods := w.periodColumn()
	table := compose.Table{Name: routesSheet, Rows: len(vehicles), Filter: true, Columns: []compose.Column{
		period,
		countColumn(VehicleHeader),
		{Title: "Route", Width: min(width, 90), Style: compose.Style{Wrap: true, Align: compose.Left, Indent: 1}},
		countColumn("Stops"),
		w.unitColumn("Load", w.problem.Capacity),
		fillColumn(),
		compose.FigureColumn("Cost", money(dearest)),
	}}
	rows := func(yield func([]compose.Cell) bool) {
		for k, v := range vehicles {
			report := w.report.Vehicles[k]
			if !yield([]compose.Cell{
				periods[v.Period], compose.Number(v.Number), compose.Text(routes[k]), compose.Number(len(v.Drops)),
				compose.Number(report.Load), compose.Number(report.Load / w.problem.Capacity), compose.Number(report.Cost),
			}) {
				return
			}
		}
	}
	w.addVehicleTable(table, rows, func(*compose.Sheet) {})
}

func (w *writer) route(v model.Vehicle) string {
	var text strings.Builder
	for k, node := range w.problem.Route(v) {
		if k > 0 {
			text.WriteString(" → ")
		}
		text.WriteString(w.problem.Nodes[node].Name)
	}
	return compose.Shorten(text.String(), "… (shortened: Loads has every stop)")
}

func (w *writer) addLoads() {
	period, periods := w.periodColumn()
	table := compose.Table{Name: LoadsSheet, Rows: w.drops, Filter: true, Tab: compose.Orange, Columns: []compose.Column{
		period, countColumn(VehicleHeader), countColumn(StopHeader), w.retailers, w.unitColumn(QuantityHeader, 0),
	}}
	if len(w.full) > 0 {
		table.Columns = append(table.Columns, ruleColumn())
	}
	fillsStore := compose.Text("Fills the store")
	rows := func(yield func([]compose.Cell) bool) {
		var row []compose.Cell
		for _, v := range w.Result.Plan.Vehicles {
			for stop, drop := range v.Drops {
				row = append(row[:0], periods[v.Period], compose.Number(v.Number), compose.Number(stop+1),
					w.names[drop.Retailer], compose.Number(drop.Quantity))
				if w.full[model.Delivery{Retailer: drop.Retailer, Period: v.Period}] {
					row = append(row, fillsStore)
				}
				if !yield(row) {
					return
				}
			}
		}
	}
	w.addVehicleTable(table, rows, w.guideEditing)
}

// guideEditing has Excel offer the periods and retailers, and refuse what a check would.
func (w *writer) guideEditing(s *compose.Sheet) {
	column := func(k int) string { return compose.Area(k, 2, k, compose.MaxRows+1) }
	s.Allow(column(1), compose.OneOf(compose.Reference(periodsSheet, 1, 2, len(w.problem.Periods)+1)), "This is not a period of the plan.")
	s.Allow(column(2), compose.Count, "Enter the vehicle's number in its period: 1, 2, 3 and so on.")
	s.Allow(column(4), compose.OneOf(compose.Reference(scheduleSheet, 1, 2, len(w.names)+1)), "This is not a retailer of the plan.")
	s.Allow(column(5), compose.ZeroOrMore, "Enter the units to leave here. With 0, the vehicle does not stop.")
}

// parts is how many sheets a table of so many rows takes.
func (w *writer) parts(rows int) int { return max(1, (rows+w.SheetRows-1)/w.SheetRows) }

// addVehicleTable adds a table that begins with Period and Vehicle, and that
// continues on further sheets where one cannot hold it. Each goes to prepare.
func (w *writer) addVehicleTable(table compose.Table, rows iter.Seq[[]compose.Cell], prepare func(*compose.Sheet)) {
	begin := func(part int) *compose.Sheet {
		t := table
		t.Name, t.Rows = PartName(table.Name, part), min(w.SheetRows, table.Rows-(part-1)*w.SheetRows)
		s := w.book.Table(t)
		s.RuleAbove(compose.Area(1, 2, len(t.Columns), max(1, t.Rows)+1),
			compose.Rule{Where: "$A2<>$A1", Colour: compose.Navy}, compose.Rule{Where: "$B2<>$B1", Colour: compose.PaleGrey})
		prepare(s)
		return s
	}
	s, written := begin(1), 0
	for row := range rows {
		if written > 0 && written%w.SheetRows == 0 {
			s.End()
			s = begin(written/w.SheetRows + 1)
		}
		s.Row(row...)
		written++
	}
	s.End()
}
