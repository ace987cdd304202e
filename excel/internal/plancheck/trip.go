package plancheck

import (
	"cmp"
	"slices"

	"replenish/solver/model"
)

// dropRow is one row of Loads.
type dropRow struct {
	model.Drop
	period, number int
	stop           float64 // +Inf where blank
	sheet          *layout
	row            int // from 1
}

// trip is the rows of one vehicle, in driving order.
type trip []dropRow

// groupTrips gathers each vehicle's rows, wherever they stand. It reorders drops.
func groupTrips(drops []dropRow) []trip {
	slices.SortStableFunc(drops, func(a, b dropRow) int {
		return cmp.Or(a.period-b.period, a.number-b.number, cmp.Compare(a.stop, b.stop))
	})
	var trips []trip
	from := 0
	for k, drop := range drops {
		if k+1 == len(drops) || drops[k+1].period != drop.period || drops[k+1].number != drop.number {
			trips = append(trips, drops[from:k+1])
			from = k + 1
		}
	}
	return trips
}

// Plan gives the vehicles by period and number.
func (f *File) Plan() *model.Plan {
	plan := &model.Plan{Vehicles: make([]model.Vehicle, len(f.trips))}
	for k, trip := range f.trips {
		drops := make([]model.Drop, len(trip))
		for stop, row := range trip {
			drops[stop] = row.Drop
		}
		plan.Vehicles[k] = model.Vehicle{Period: trip[0].period, Number: trip[0].number, Drops: drops}
	}
	return plan
}
