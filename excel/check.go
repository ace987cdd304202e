package excel

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"replenish/excel/internal/planbook"
	"replenish/internal/words"
	"replenish/solver/model"
)

// Checked is a plan workbook, recounted from its Loads sheet.
type Checked struct {
	Problem  *model.Problem // the input's, with Changes applied
	Changes  model.Changes  // the what-if that the plan records
	Plan     *model.Plan    // by period and vehicle number
	Report   *model.Report
	Faults   []Finding // one for each of Report.Violations, by its cell in Loads
	Warnings []Finding
}

// CheckPlan recounts the plan workbook at path, which a planner may have edited.
// A plan that breaks rules is no error: it has Faults. A file that cannot be
// read as a plan for this input gives an *InputError.
func CheckPlan(ctx context.Context, input *Workbook, path string) (*Checked, error) {
	file, err := readPlanFile(ctx, input.Problem, path)
	if err != nil {
		return nil, err
	}
	c := &Checked{Problem: file.changes.Apply(input.Problem), Changes: file.changes, Warnings: file.warnings}
	if err := c.Problem.Validate(); err != nil {
		return nil, &InputError{Path: path, Findings: []Finding{{
			Cell: planbook.SummarySheet, Cause: "With the what-if changes, " + err.Error() + ".", Fix: "Correct them or delete their rows.",
		}}}
	}
	trips := groupTrips(file.drops)
	c.Plan = &model.Plan{Vehicles: make([]model.Vehicle, len(trips))}
	for k, trip := range trips {
		c.Plan.Vehicles[k] = trip.vehicle()
	}
	c.Report = model.Evaluate(c.Problem, c.Plan)
	c.Faults = planFaults(c.Problem, trips, c.Report.Violations)
	if stated := file.total; stated != nil && math.Abs(stated.cost-c.Report.TotalCost) > 0.005+1e-9*c.Report.TotalCost {
		c.Warnings = append(c.Warnings, Finding{Cell: stated.cell, Cause: fmt.Sprintf(
			"The total cost here is %s, but the loads now cost %s. The other sheets do not follow changes to Loads or to the input.",
			words.Money(stated.cost), words.Money(c.Report.TotalCost))})
	}
	return c, nil
}

// planFile is what a plan workbook states.
type planFile struct {
	drops    []dropRow // in the order of their rows
	changes  model.Changes
	total    *statedTotal // nil where Summary gives none
	warnings []Finding
}

type statedTotal struct {
	cost float64
	cell string
}

// dropRow is one row of Loads.
type dropRow struct {
	model.Drop
	period, number int
	stop           float64 // +Inf where blank
	sheet          *loadsLayout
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

func (t trip) vehicle() model.Vehicle {
	v := model.Vehicle{Period: t[0].period, Number: t[0].number, Drops: make([]model.Drop, len(t))}
	for k, row := range t {
		v.Drops[k] = row.Drop
	}
	return v
}
