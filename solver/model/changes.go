package model

import "slices"

// Changes is a what-if: figures that replace a problem's own. A nil field
// changes nothing.
type Changes struct {
	Capacity      *float64
	Fleet         *int     // 0 lifts the limit
	HoldingFactor *float64 // multiplies every holding cost
}

// Apply returns the changed problem, which shares unchanged data with p.
func (c Changes) Apply(p *Problem) *Problem {
	changed := *p
	if c.Capacity != nil {
		changed.Capacity = *c.Capacity
	}
	if c.Fleet != nil {
		changed.Fleet = *c.Fleet
	}
	if c.HoldingFactor != nil {
		changed.Retailers = slices.Clone(p.Retailers)
		for i := range changed.Retailers {
			changed.Retailers[i].Holding = p.Retailers[i].Holding.scaled(*c.HoldingFactor)
		}
	}
	changed.Locate = func(ref Ref) string {
		if ref.Field == CapacityField && c.Capacity != nil || ref.Field == FleetField && c.Fleet != nil {
			return "" // the figure is no longer the cell's
		}
		return p.Cell(ref)
	}
	return &changed
}

func (h *Holding) scaled(factor float64) Holding {
	times := func(costs []float64) []float64 {
		costs = slices.Clone(costs)
		for k := range costs {
			costs[k] *= factor
		}
		return costs
	}
	result := Holding{Rate: h.Rate * factor, PerPeriod: times(h.PerPeriod)}
	for _, row := range h.Table {
		result.Table = append(result.Table, times(row))
	}
	return result
}
