package search

import (
	"context"
	"slices"

	"replenish/solver/internal/feasible"
	"replenish/solver/internal/instance"
)

// harden rids the chain of overloads. It raises their price by steps, making
// the given number of moves at each overloaded vehicle each time, so that cheap
// cures are found before dear ones. It reports false if ctx ended.
func (c *chain) harden(ctx context.Context, under conditions, ceiling float64, moves int) bool {
	under.pathCost = c.in.PathCost
	for _, factors := range [][]float64{{1.5, 2.5, 4}, {7, 12, 30, 100}, {1e3, ceiling / under.overloadPrice}} {
		if !slices.ContainsFunc(c.plan, c.overloaded) {
			return true
		}
		if !c.eachTile(ctx, under, func(t *tile) {
			for _, factor := range factors {
				t.setOverloadPrice(min(ceiling, under.overloadPrice*factor))
				t.relieve(ctx, moves)
			}
		}) {
			return false
		}
	}
	return c.repack(ctx)
}

func (c *chain) overloaded(d instance.Dispatch) bool {
	return slices.ContainsFunc(d.Vehicles, func(drops []instance.Drop) bool { return load(drops) > c.in.Capacity })
}

// relieve makes moves at the stops of overloaded vehicles.
func (t *tile) relieve(ctx context.Context, moves int) {
	for s := range t.periods {
		p := &t.periods[s]
		for slot := 0; slot < len(p.vehicles) && ctx.Err() == nil; slot++ {
			for k := 0; k < moves && slot < len(p.vehicles) && p.vehicles[slot].room < 0; k++ {
				if i := t.anyStop(&p.vehicles[slot]); i >= 0 {
					t.move(i, s)
				}
			}
		}
	}
}

// repack is the cure that cannot fail: it moves deliveries out of periods whose
// fleet cannot carry them, and loads afresh each period that was at fault or changed.
func (c *chain) repack(ctx context.Context) bool {
	if !slices.ContainsFunc(c.plan, c.overloaded) {
		return true
	}
	before := c.schedule.Clone()
	if feasible.FitFleet(ctx, c.in, c.schedule) != nil {
		return false
	}
	packed := c.in.Pack(c.schedule)
	for period, d := range c.plan {
		same := !c.overloaded(d)
		for i, got := range c.schedule {
			same = same && got[period+1]-got[period] == before[i][period+1]-before[i][period]
		}
		if same {
			packed[period] = d
		}
	}
	c.plan = packed
	return true
}
