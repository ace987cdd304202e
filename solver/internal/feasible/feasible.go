// Package feasible decides exactly whether any plan keeps the operating rules.
//
// Loads can be split, so a period's deliveries fit on its fleet whenever their
// sum does. What remains is a flow problem over retailers and periods.
package feasible

import (
	"context"

	"replenish/solver/internal/instance"
)

// Find returns a schedule that keeps every rule and delivers late, or the
// reasons, in the planner's words, why there is none. The error is ctx's.
func Find(ctx context.Context, in *instance.Instance) (instance.Schedule, []string, error) {
	schedule := latest(in)
	if reasons := explainRetailers(in, schedule); len(reasons) > 0 {
		return nil, reasons, nil
	}
	total := instance.Units(0)
	for i := range in.Retailers {
		total += in.Retailers[i].Total()
	}
	if in.Fleet == 0 || instance.Units(in.Fleet) > total/in.Capacity {
		return schedule, nil, nil
	}
	jam, err := spread(ctx, in, schedule, instance.Units(in.Fleet)*in.Capacity)
	if err != nil || jam == nil {
		return schedule, nil, err
	}
	reason, err := explainFleet(ctx, in, schedule, jam)
	return nil, []string{reason}, err
}

// latest delivers each unit in the last open period that is in time. A retailer
// that this schedule fails is failed by every schedule.
func latest(in *instance.Instance) instance.Schedule {
	schedule := in.NewSchedule()
	for i, got := range schedule {
		need := in.Retailers[i].Need
		got[in.Periods] = need[in.Periods]
		for t := in.Periods - 1; t >= 0; t-- {
			got[t] = got[t+1]
			if in.Open(i, t) {
				got[t] = need[t]
			}
		}
	}
	return schedule
}

// Retailers gives the reasons why no plan exists even with an unlimited fleet.
func Retailers(in *instance.Instance) []string { return explainRetailers(in, latest(in)) }
