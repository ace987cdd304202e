// Package generate makes seeded problems for tests and benchmarks.
package generate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"replenish/solver/model"
)

// Shape describes a network to generate.
type Shape struct {
	Retailers int
	Periods   int
	Capacity  float64 // a retailer needs about 18 units a period
	Branching int     // most children of a hub; 0 means 6
	Roads     bool    // join random places by shortest roads: a deep tree with demand at every node
	Rules     bool    // use every operating rule
	Seed      uint64
}

// Network makes a problem with seasonal demand and costs that fall from trunk
// roads to local ones. With rules, it has a plan.
func Network(shape Shape) *model.Problem {
	g := generator{Rand: rand.New(rand.NewPCG(shape.Seed, 1)), shape: shape}
	if g.shape.Branching == 0 {
		g.shape.Branching = 6
	}
	g.problem = &model.Problem{
		Capacity: shape.Capacity,
		Periods:  Periods(shape.Periods),
		Nodes:    []model.Node{{Name: "Depot", Parent: model.NoParent, Cost: g.whole(90, 160)}},
	}
	if shape.Roads {
		g.roads()
	} else {
		g.branch(0, 1, shape.Retailers)
	}
	if shape.Rules {
		g.addRules()
	}
	return g.problem
}

// Periods makes the periods 1 to count.
func Periods(count int) []model.Period {
	periods := make([]model.Period, count)
	for t := range periods {
		periods[t] = model.Period{Label: strconv.Itoa(t + 1), Kind: model.NumberPeriod, Number: float64(t + 1)}
	}
	return periods
}

type generator struct {
	*rand.Rand
	shape   Shape
	problem *model.Problem
}

func (g *generator) whole(low, high float64) float64 {
	return math.Round(low + (high-low)*g.Float64())
}

// branch shares the given number of retailers among new children of a node.
func (g *generator) branch(parent, depth, retailers int) {
	p := g.problem
	shares := slices.Repeat([]int{1}, min(retailers, 2+g.IntN(g.shape.Branching-1)))
	for range retailers - len(shares) {
		shares[min(g.IntN(len(shares)), g.IntN(len(shares)))]++
	}
	for _, share := range shares {
		node := len(p.Nodes)
		if share == 1 {
			p.Nodes = append(p.Nodes, model.Node{Name: fmt.Sprintf("Store %d", len(p.Retailers)+1), Parent: parent, Cost: g.whole(15, 70)})
			p.Retailers = append(p.Retailers, g.retailer(node))
			continue
		}
		trunk := 1 + 2.5/float64(depth*depth)
		p.Nodes = append(p.Nodes, model.Node{Name: fmt.Sprintf("Hub %d", node), Parent: parent, Cost: g.whole(20*trunk, 65*trunk)})
		g.branch(node, depth+1, share)
	}
}

// roads grows a minimum spanning tree from the depot, by Prim's algorithm.
func (g *generator) roads() {
	type place struct {
		x, y, distance float64
		nearest        int
	}
	p, side := g.problem, 50*math.Sqrt(float64(g.shape.Retailers))
	waiting := make([]place, g.shape.Retailers)
	for k := range waiting {
		waiting[k] = place{x: side * g.Float64(), y: side * g.Float64(), distance: math.Inf(1)}
	}
	for last := (place{x: side / 2, y: side / 2}); len(waiting) > 0; {
		next := 0
		for k := range waiting {
			w := &waiting[k]
			if distance := math.Hypot(w.x-last.x, w.y-last.y); distance < w.distance {
				w.distance, w.nearest = distance, len(p.Nodes)-1
			}
			if w.distance < waiting[next].distance {
				next = k
			}
		}
		last, waiting = waiting[next], slices.Delete(waiting, next, next+1)
		p.Retailers = append(p.Retailers, g.retailer(len(p.Nodes)))
		p.Nodes = append(p.Nodes, model.Node{Name: fmt.Sprintf("Town %d", len(p.Nodes)), Parent: last.nearest, Cost: math.Round(last.distance)})
	}
}

func (g *generator) retailer(node int) model.Retailer {
	level, phase := 17*math.Exp(0.5*g.NormFloat64()), 2*math.Pi*g.Float64()
	demand := make([]float64, g.shape.Periods)
	for t := range demand {
		if g.Float64() > 0.1 {
			season := 1 + 0.3*math.Sin(phase+2*math.Pi*float64(t)/26)
			demand[t] = g.whole(0.6*level*season, 1.4*level*season)
		}
	}
	return model.Retailer{Node: node, Demand: demand, Holding: model.Holding{Rate: g.whole(20, 120) / 100}}
}

// addRules closes nodes only in every fourth period and leaves each store room
// for two periods' demand, so that delivering a period early always fits. The
// fleet is just large enough for that schedule.
func (g *generator) addRules() {
	p, periods := g.problem, g.shape.Periods
	for j := 1; j < len(p.Nodes); j++ {
		n := &p.Nodes[j]
		if g.Float64() > 0.2 {
			continue
		}
		n.PeriodCosts, n.Closed = make([]float64, periods), make([]bool, periods)
		for t := range periods {
			n.PeriodCosts[t] = g.whole(0.8*n.Cost, 1.4*n.Cost)
			n.Closed[t] = t%4 == 3 && n.Parent != 0 && g.Float64() < 0.4
		}
	}
	units := make([]float64, periods)
	for i := range p.Retailers {
		r := &p.Retailers[i]
		peak := slices.Max(r.Demand)
		r.SafetyStock = g.whole(0, peak/2)
		r.OpeningStock = r.SafetyStock + g.whole(0, peak)
		r.StorageLimit = new(r.SafetyStock + g.whole(2*peak, 4*peak))
		for t, d := range r.Demand {
			when := t
			for j := r.Node; j != model.NoParent; j = p.Nodes[j].Parent {
				if p.Nodes[j].ClosedIn(t) {
					when = t - 1
				}
			}
			units[when] += d
		}
	}
	p.Fleet = max(1, int(math.Ceil(slices.Max(units)/p.Capacity)))
}
