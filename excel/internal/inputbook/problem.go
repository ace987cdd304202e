package inputbook

import (
	"slices"

	"replenish/excel/internal/compose"
	"replenish/solver/model"
)

// lastRow is as far down as Excel checks what is typed.
const lastRow = 50_001

// lastColumn is as far to the right as Excel checks what is typed.
const lastColumn = 1_001

var nodeList = compose.OneOf(compose.Reference("Network", 1, 2, lastRow))

const (
	notANode    = "This name is not in the Node column of the Network sheet."
	notAFigure  = "Enter a number that is 0 or more."
	leastWidth  = 24 // of a column of names: room for the planner's own
	figureWidth = 12
)

// AddProblem adds the sheets that state a problem. Those for operating rules
// are added only where it has such rules.
func AddProblem(b *compose.Book, p *model.Problem) {
	addRequired(b, p)
	if slices.ContainsFunc(p.Retailers, hasStockRule) {
		addStockRules(b, p)
	}
	if slices.ContainsFunc(p.Nodes, hasCalendar) {
		addCalendar(b, p)
	}
}

func addRequired(b *compose.Book, p *model.Problem) {
	addNetwork(b, p)
	addDemand(b, p)
	addHolding(b, p)
	addSettings(b, p)
}

func nameColumn(title string, p *model.Problem) compose.Column {
	names := make([]string, len(p.Nodes))
	for j, node := range p.Nodes {
		names[j] = node.Name
	}
	column := compose.NameColumn(title, names)
	column.Width = max(column.Width, leastWidth)
	return column
}

// figureColumn has no number format, so that it shows whatever is typed in full.
func figureColumn(title string) compose.Column {
	return compose.Column{Title: title, Width: figureWidth, Style: compose.Style{Align: compose.Right}}
}

func addNetwork(b *compose.Book, p *model.Problem) {
	s := b.Table(compose.Table{
		Name: "Network", Rows: len(p.Nodes), Tab: compose.Blue,
		Columns: []compose.Column{nameColumn("Node", p), nameColumn("Parent", p), figureColumn("Cost")},
	})
	for _, node := range p.Nodes {
		parent := ""
		if node.Parent != model.NoParent {
			parent = p.Nodes[node.Parent].Name
		}
		s.Row(compose.Text(node.Name), compose.Text(parent), compose.Number(node.Cost))
	}
	s.Allow(compose.Area(2, 2, 2, lastRow), nodeList, notANode)
	s.Allow(compose.Area(3, 2, 3, lastRow), compose.ZeroOrMore, notAFigure)
	s.End()
}

func addDemand(b *compose.Book, p *model.Problem) {
	s := b.Table(compose.Table{
		Name: "Demand", Rows: len(p.Retailers), Tab: compose.Blue, KeepName: true,
		Columns: compose.ByPeriod(nameColumn("Retailer", p), figureColumn(""), p.Periods),
	})
	for i, r := range p.Retailers {
		row := []compose.Cell{compose.Text(p.RetailerName(i))}
		for _, units := range r.Demand {
			row = append(row, compose.Number(units))
		}
		s.Row(row...)
	}
	endNamedFigures(s, lastColumn)
}

func addHolding(b *compose.Book, p *model.Problem) {
	s := b.Table(compose.Table{
		Name: "Holding", Rows: len(p.Retailers), Tab: compose.Blue,
		Columns: []compose.Column{nameColumn("Retailer", p), figureColumn("Cost")},
	})
	for i, r := range p.Retailers {
		s.Row(compose.Text(p.RetailerName(i)), compose.Number(r.Holding.Rate))
	}
	endNamedFigures(s, 2)
}

// endNamedFigures ends a sheet that has a node in column A and figures after it.
func endNamedFigures(s *compose.Sheet, columns int) {
	s.Allow(compose.Area(1, 2, 1, lastRow), nodeList, notANode)
	s.Allow(compose.Area(2, 2, columns, lastRow), compose.ZeroOrMore, notAFigure)
	s.End()
}

func addSettings(b *compose.Book, p *model.Problem) {
	rows := [][]compose.Cell{{compose.Text("Vehicle capacity"), compose.Number(p.Capacity)}}
	if p.Fleet > 0 {
		rows = append(rows, []compose.Cell{compose.Text("Vehicles per period"), compose.Number(p.Fleet)})
	}
	setting := compose.NameColumn("Setting", nil)
	setting.Width = leastWidth
	s := b.Table(compose.Table{
		Name: "Settings", Rows: len(rows), Tab: compose.Blue, Columns: []compose.Column{setting, figureColumn("Value")},
	})
	for _, row := range rows {
		s.Row(row...)
	}
	s.Allow("A2:A4", compose.OneOf(`"Vehicle capacity,Vehicles per period,Holding cost"`), "Choose a setting from the list.")
	s.Allow("B2", compose.AboveZero, "Enter the most units that one vehicle carries: a number above 0.")
	s.Allow("B3:B4", compose.ZeroOrMore, notAFigure)
	s.End()
}
