// Package instance restates a problem in the form that every algorithm here
// works on: a smallest equivalent tree in depth-first order, exact whole-number
// quantities, and for each retailer a corridor in which its running total of
// deliveries must stay. Opening stock, safety stock and storage limits all
// become that corridor.
package instance

import (
	"math"

	"replenish/solver/model"
)

// Instance is a restated problem. It is read-only once made.
type Instance struct {
	Problem   *model.Problem
	Periods   int
	Nodes     []Node     // parents before children, each subtree in one run
	Retailers []Retailer // those that need a delivery, in the order of their leaves

	// NodeCost and PathCost are by period, then node. A path runs from the
	// depot to the node, both included; it costs +Inf if any of it is closed.
	NodeCost [][]float64
	PathCost [][]float64

	// Capacity is a vehicle's, cut down to the total need so that sums of
	// capacities cannot overflow.
	Capacity Units
	Fleet    int     // most vehicles a period; 0 means no limit
	PerUnit  float64 // Units in one of the planner's units

	// BaseCost is the holding cost that no plan avoids: that of delivering each
	// unit in the period when it falls due. Costs in the algorithms leave it out.
	BaseCost float64
}

// New restates a valid problem.
func New(p *model.Problem) *Instance {
	in := &Instance{Problem: p, Periods: len(p.Periods), Fleet: p.Fleet, PerUnit: unitsPerUnit(p)}
	all := make([]Retailer, len(p.Retailers))
	total := Units(0)
	for i := range all {
		all[i] = in.newRetailer(i)
		total += all[i].Total()
	}
	in.Capacity = max(1, in.roundUp(p.Capacity, total))
	in.buildTree(all)
	in.BaseCost = in.baseCost()
	return in
}

// Open reports whether a vehicle can reach a retailer in a period.
func (in *Instance) Open(retailer, period int) bool {
	return !math.IsInf(in.PathCost[period][in.Retailers[retailer].Leaf], 1)
}

// Vehicles is the share of one vehicle that a quantity fills.
func (in *Instance) Vehicles(q Units) float64 {
	return in.Quantity(q) / in.Problem.Capacity
}

// Cells is the problem's size: retailers × periods.
func (in *Instance) Cells() int { return len(in.Retailers) * in.Periods }

func (in *Instance) baseCost() float64 {
	onTime := model.Plan{Vehicles: make([]model.Vehicle, in.Periods)}
	for t := range onTime.Vehicles {
		v := &onTime.Vehicles[t]
		v.Period = t
		for i := range in.Retailers {
			if r := &in.Retailers[i]; r.Need[t+1] > r.Need[t] {
				v.Drops = append(v.Drops, model.Drop{Retailer: r.Index, Quantity: in.Quantity(r.Need[t+1] - r.Need[t])})
			}
		}
	}
	return model.Evaluate(in.Problem, &onTime).HoldingCost
}
