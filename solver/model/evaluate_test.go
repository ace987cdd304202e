package model

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// example is a depot, a hub that has demand, and a shop under the hub. Its plan
// drives 10 + 5 + 2 and 10 + 5, and carries 4 of the shop's units for one period.
func example() (*Problem, *Plan) {
	return &Problem{
			Nodes: []Node{{Name: "Shop", Parent: 1, Cost: 2}, {Name: "Hub", Parent: 2, Cost: 5}, {Name: "Depot", Parent: NoParent, Cost: 10}},
			Retailers: []Retailer{
				{Node: 0, Demand: []float64{3, 4}, Holding: Holding{Rate: 0.5}},
				{Node: 1, Demand: []float64{2, 6}, Holding: Holding{Rate: 9}},
			},
			Periods:  []Period{{Label: "May"}, {Label: "June"}},
			Capacity: 9,
		}, &Plan{Vehicles: []Vehicle{
			{Period: 0, Number: 1, Drops: []Drop{{1, 2}, {0, 7}}},
			{Period: 1, Number: 1, Drops: []Drop{{1, 6}}},
		}}
}

func TestCostsCountedByHand(t *testing.T) {
	for name, c := range map[string]struct {
		change            func(*Problem)
		delivery, holding float64
	}{
		"a rate":          {func(*Problem) {}, 32, 2},
		"rates by period": {func(p *Problem) { p.Retailers[0].Holding.PerPeriod = []float64{3, 100} }, 32, 12},
		"a table":         {func(p *Problem) { p.Retailers[0].Holding.Table = [][]float64{{1, 7}, {2}} }, 32, 3*1 + 4*7},
		"costs by period": {func(p *Problem) { p.Nodes[1].PeriodCosts = []float64{0, 1} }, 23, 2},
		"opening stock":   {func(p *Problem) { p.Retailers[0].OpeningStock = 2 }, 32, 3},
		"stock left over": {func(p *Problem) {
			p.Retailers[0].OpeningStock, p.Retailers[0].Holding.Table = 2, [][]float64{{1, 7}, {2}}
		}, 32, 3*1 + 6*7},
	} {
		p, plan := example()
		c.change(p)
		if r := Evaluate(p, plan); r.DeliveryCost != c.delivery || r.HoldingCost != c.holding || r.TotalCost != c.delivery+c.holding || len(r.Violations) > 0 {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

func TestEachBrokenRuleIsNamed(t *testing.T) {
	for want, change := range map[string]func(*Problem, *Plan){
		"Shop is 1 unit short of its demand in June.":            func(_ *Problem, plan *Plan) { plan.Vehicles[0].Drops[1].Quantity = 6 },
		"Shop is 1 unit short of its safety stock of 1 in June.": func(p *Problem, _ *Plan) { p.Retailers[0].SafetyStock = 1 },
		"which is 2 over its storage limit of 5.":                func(p *Problem, _ *Plan) { p.Retailers[0].StorageLimit = new(5.0) },
		"which is 0.5 over the capacity of 8.5.":                 func(p *Problem, _ *Plan) { p.Capacity = 8.5 },
		"Vehicle 1 in June passes Depot, which is closed.":       func(p *Problem, _ *Plan) { p.Nodes[2].Closed = []bool{false, true} },
		"2 vehicles leave in May, but the limit is 1.":           func(p *Problem, plan *Plan) { p.Fleet, plan.Vehicles[1].Period = 1, 0 },
		"no quantity above 0.": func(_ *Problem, plan *Plan) {
			plan.Vehicles[1].Drops = append(plan.Vehicles[1].Drops, Drop{0, math.NaN()})
		},
	} {
		p, plan := example()
		change(p, plan)
		if faults := Evaluate(p, plan).Violations; len(faults) != 1 || !strings.HasSuffix(faults[0].Message, want) {
			t.Errorf("got %+v, want %q", faults, want)
		}
	}
}

func TestRulesThatBindAreShown(t *testing.T) {
	p, plan := example()
	p.Fleet, p.Retailers[0].StorageLimit = 1, new(7.0)
	if r := Evaluate(p, plan); !r.Periods[0].AtFleetLimit || !slices.Equal(r.FullStores, []Delivery{{0, 0}}) || len(r.Violations) > 0 {
		t.Errorf("%+v", r)
	}
}

func TestRouteIsInDrivingOrder(t *testing.T) {
	p, plan := example()
	if got := p.Route(plan.Vehicles[0]); !slices.Equal(got, []int{2, 1, 0}) {
		t.Errorf("route %v, want [2 1 0]", got)
	}
}

func TestChangesLeaveTheProblemAlone(t *testing.T) {
	p, plan := example()
	changed := Changes{HoldingFactor: new(3.0), Capacity: new(20.0)}.Apply(p)
	if now, before := Evaluate(changed, plan), Evaluate(p, plan); now.HoldingCost != 6 || now.Fill != 15.0/40 || before.HoldingCost != 2 {
		t.Errorf("changed %+v, original %+v", now, before)
	}
}

func TestValidate(t *testing.T) {
	for want, change := range map[string]func(*Problem){
		"lies under itself":        func(p *Problem) { p.Nodes[1].Parent = 0 },
		"2 depots":                 func(p *Problem) { p.Nodes[1].Parent = NoParent },
		"unknown parent":           func(p *Problem) { p.Nodes[1].Parent = 3 },
		"a node of its own":        func(p *Problem) { p.Retailers[1].Node = 0 },
		"a demand is outside":      func(p *Problem) { p.Retailers[1].Demand[0] = math.NaN() },
		"one figure a period":      func(p *Problem) { p.Periods = p.Periods[:1] },
		"must be above 0":          func(p *Problem) { p.Capacity = 0 },
		"earlier delivery cheaper": func(p *Problem) { p.Retailers[0].Holding.Table = [][]float64{{0, 1}, {2}} },
	} {
		p, _ := example()
		change(p)
		if err := p.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
