package planbook

import (
	"replenish/excel/internal/compose"
	"replenish/solver/model"
)

func (w *writer) addSchedule() {
	s := w.addGrid(scheduleSheet, w.report.Delivered, w.full)
	s.Shade(compose.Area(2, 2, len(w.problem.Periods)+1, max(1, len(w.names))+1))
	s.End()
}

func (w *writer) addStock() { w.addGrid(stockSheet, w.report.Stock, nil).End() }

// addGrid adds a table of retailers by periods, with some of its cells marked.
func (w *writer) addGrid(name string, units [][]float64, marked map[model.Delivery]bool) *compose.Sheet {
	var figures compose.Figures
	for _, row := range units {
		figures.Add(row...)
	}
	each := compose.FigureColumn("", figures)
	each.Style.Format += ";-" + each.Style.Format + `;"–"`
	bound := each.Style // its mark cannot be a fill, which the shading would cover
	bound.Bold, bound.Ink, bound.Box = true, compose.DarkOrange, compose.Orange
	mark := w.book.Style(bound)
	s := w.book.Table(compose.Table{
		Name: name, Rows: len(units), KeepName: true, Filter: true, Columns: compose.ByPeriod(w.retailers, each, w.problem.Periods),
	})
	var row []compose.Cell
	for i := range units {
		row = append(row[:0], w.names[i])
		for t, x := range units[i] {
			cell := compose.Number(x)
			if marked[model.Delivery{Retailer: i, Period: t}] {
				cell = cell.In(mark)
			}
			row = append(row, cell)
		}
		s.Row(row...)
	}
	return s
}
