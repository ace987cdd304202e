package picture

import (
	"fmt"
	"slices"

	"replenish/gui/internal/chart"
	"replenish/gui/internal/scene"
	"replenish/internal/words"
	"replenish/solver/model"
)

// Input is what was read from a workbook, summed up.
type Input struct {
	problem *model.Problem
	levels  int
	demand  []float64
	total   float64
	rules   [][2]string // each a name and its extent
}

// NewInput sums up a problem whose network has the given number of levels.
func NewInput(p *model.Problem, levels int) *Input {
	in := &Input{problem: p, levels: levels, demand: make([]float64, len(p.Periods))}
	var opening, safety, storage, repriced, closed int
	count := func(counter *int, applies bool) {
		if applies {
			*counter++
		}
	}
	for i := range p.Retailers {
		r := &p.Retailers[i]
		for t, units := range r.Demand {
			in.demand[t] += units
			in.total += units
		}
		count(&opening, r.OpeningStock > 0)
		count(&safety, r.SafetyStock > 0)
		count(&storage, r.StorageLimit != nil)
	}
	for _, n := range p.Nodes {
		count(&repriced, slices.ContainsFunc(n.PeriodCosts, func(cost float64) bool { return cost != n.Cost }))
		count(&closed, slices.Contains(n.Closed, true))
	}
	rule := func(name string, extent int, noun string) {
		if extent > 0 {
			in.rules = append(in.rules, [2]string{name, words.Count(extent, noun)})
		}
	}
	rule("Fleet limit", p.Fleet, "vehicle")
	rule("Opening stock", opening, "retailer")
	rule("Safety stock", safety, "retailer")
	rule("Storage limit", storage, "retailer")
	rule("Closed periods", closed, "place")
	rule("Costs by period", repriced, "place")
	return in
}

// Summary draws the workbook's main figures, its demand by period and its rules.
func (in *Input) Summary(s *scene.Scene, box scene.Box) {
	p := in.problem
	span := chart.Heading(p.Periods[0])
	if len(p.Periods) > 1 {
		span = "from " + p.Periods[0].String()
	}
	tiles := [][3]string{
		{"Retailers", words.Number(float64(len(p.Retailers))), fmt.Sprintf("%s, %s", words.Count(len(p.Nodes), "place"), words.Count(in.levels, "level"))},
		{"Periods", words.Number(float64(len(p.Periods))), span},
		{"Demand", words.Number(in.total), "units in all"},
		{"Vehicle capacity", words.Number(p.Capacity), "units on one trip"},
	}
	room := s.Card(box.CutTop(172))
	box.CutTop(Gap)
	for pair := range slices.Chunk(tiles, 2) {
		for k, tile := range room.CutTop(78).Columns(2, Gap) {
			stat(s, &tile, pair[k][0], pair[k][1])
			s.Text(tile.CutTop(16), pair[k][2], scene.Caption)
		}
	}
	rules := titled(s, box.CutBottom(52+19*float64(max(1, len(in.rules)))), "Operating rules")
	box.CutBottom(Gap)
	if len(in.rules) == 0 {
		s.Text(rules, "None: stock and vehicles have no limits.", scene.Aside)
	}
	for _, rule := range in.rules {
		fact(s, rules.CutTop(19), rule[0], rule[1])
	}
	if box.H > 130 {
		chart.ByPeriod{
			Periods: p.Periods, Unit: "Units",
			Bars: []chart.Series{{Name: "Demand", Colour: scene.Blue, Values: in.demand}},
		}.Draw(s, titled(s, box, "Demand by period"))
	}
}
