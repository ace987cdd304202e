package inputbook

import (
	"replenish/excel/internal/compose"
	"replenish/solver/model"
)

func hasStockRule(r model.Retailer) bool {
	return r.OpeningStock > 0 || r.SafetyStock > 0 || r.StorageLimit != nil
}

func hasCalendar(n model.Node) bool { return n.PeriodCosts != nil || n.Closed != nil }

func addStockRules(b *compose.Book, p *model.Problem) {
	var rows [][]compose.Cell
	for i, r := range p.Retailers {
		if !hasStockRule(r) {
			continue
		}
		row := []compose.Cell{compose.Text(p.RetailerName(i)), compose.Number(r.OpeningStock), compose.Number(r.SafetyStock)}
		if r.StorageLimit != nil {
			row = append(row, compose.Number(*r.StorageLimit))
		}
		rows = append(rows, row)
	}
	s := b.Table(compose.Table{
		Name: "Retailers", Rows: len(rows), Tab: compose.PaleGrey,
		Columns: []compose.Column{
			nameColumn("Retailer", p), figureColumn("Opening stock"), figureColumn("Safety stock"), figureColumn("Storage limit"),
		},
	})
	for _, row := range rows {
		s.Row(row...)
	}
	endNamedFigures(s, 4)
}

func addCalendar(b *compose.Book, p *model.Problem) {
	var rows [][]compose.Cell
	for _, node := range p.Nodes {
		if !hasCalendar(node) {
			continue
		}
		row := make([]compose.Cell, 1+len(p.Periods))
		row[0] = compose.Text(node.Name)
		for t := range p.Periods {
			if node.ClosedIn(t) {
				row[1+t] = compose.Text("closed")
			} else if cost := node.CostIn(t); cost != node.Cost {
				row[1+t] = compose.Number(cost)
			}
		}
		rows = append(rows, row)
	}
	s := b.Table(compose.Table{
		Name: "Calendar", Rows: len(rows), Tab: compose.PaleGrey, KeepName: true,
		Columns: compose.ByPeriod(nameColumn("Node", p), figureColumn(""), p.Periods),
	})
	for _, row := range rows {
		s.Row(row...)
	}
	s.Allow(compose.Area(1, 2, 1, lastRow), nodeList, notANode)
	s.Allow(compose.Area(2, 2, lastColumn, lastRow), compose.Where(`IF(ISNUMBER(B2),B2&gt;=0,B2="closed")`),
		"Enter the node's cost in this period, or the word closed.")
	s.End()
}
