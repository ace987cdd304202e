package session

import (
	"cmp"
	"fmt"
	"slices"

	"replenish/excel"
	"replenish/internal/words"
	"replenish/solver"
	"replenish/solver/model"
)

// Run is a plan, solved here or read from a file, with the problem that it is for.
type Run struct {
	Name    string
	Input   *excel.Workbook
	Changes model.Changes
	Problem *model.Problem // the input's, with the changes
	Plan    *model.Plan
	Report  *model.Report

	Way     Way            // how it was solved
	Result  *solver.Result // nil for a plan from a file
	Checked *excel.Checked // nil for a solved plan
	Path    string         // of the file that was checked

	Exported  bool
	OutOfDate bool // the workbook has been saved since it was read for this plan

	byPeriod [][]int
}

// index prepares a new run for VehiclesIn.
func (r *Run) index() {
	r.byPeriod = make([][]int, len(r.Problem.Periods))
	for k, v := range r.Plan.Vehicles {
		if r.Report.Vehicles[k].Load > 0 {
			r.byPeriod[v.Period] = append(r.byPeriod[v.Period], k)
		}
	}
}

// VehiclesIn lists the vehicles that leave in a period, by index in the plan.
func (r *Run) VehiclesIn(period int) []int { return r.byPeriod[period] }

// Vehicles counts the trips in all periods.
func (r *Run) Vehicles() int {
	count := 0
	for _, vehicles := range r.byPeriod {
		count += len(vehicles)
	}
	return count
}

// Fills reports whether a delivery fills a retailer to its storage limit.
func (r *Run) Fills(retailer, period int) bool {
	_, found := slices.BinarySearchFunc(r.Report.FullStores, model.Delivery{Retailer: retailer, Period: period},
		func(a, b model.Delivery) int {
			return cmp.Or(cmp.Compare(a.Retailer, b.Retailer), cmp.Compare(a.Period, b.Period))
		})
	return found
}

// Broken reports whether the plan was read from a file and breaks a rule.
func (r *Run) Broken() bool { return r.Checked != nil && len(r.Checked.Faults) > 0 }

// Findings lists the faults and then the warnings of a plan that was read from a file.
func (r *Run) Findings() []excel.Finding {
	if r.Checked == nil {
		return nil
	}
	return slices.Concat(r.Checked.Faults, r.Checked.Warnings)
}

// WhatIf lists the run's changes to the workbook, or gives "" if it has none.
func (r *Run) WhatIf() string {
	var changes []string
	if capacity := r.Changes.Capacity; capacity != nil {
		changes = append(changes, "capacity "+words.Number(*capacity))
	}
	if fleet := r.Changes.Fleet; fleet != nil && *fleet == 0 {
		changes = append(changes, "no fleet limit")
	} else if fleet != nil {
		changes = append(changes, words.Count(*fleet, "vehicle")+" a period")
	}
	if factor := r.Changes.HoldingFactor; factor != nil {
		changes = append(changes, fmt.Sprintf("holding cost at %s%%", words.Number(100**factor)))
	}
	return words.List(changes, len(changes))
}

func (s *Session) add(run *Run) {
	run.OutOfDate = s.Changed
	if len(s.Runs) == 0 { // opening stock may leave the first periods with nothing to see
		s.Period = max(0, slices.IndexFunc(run.byPeriod, func(vehicles []int) bool { return len(vehicles) > 0 }))
	}
	s.Runs = append(s.Runs, run)
	s.Show(run)
}

// Show makes a run the one that the views show and Export writes.
func (s *Session) Show(run *Run) {
	s.Shown, s.Vehicle = run, -1
	s.GoTo(s.Period)
}

// Forget removes the shown run, if there is another to show.
func (s *Session) Forget() {
	if at := slices.Index(s.Runs, s.Shown); len(s.Runs) > 1 {
		s.Runs = slices.Delete(s.Runs, at, at+1)
		s.Show(s.Runs[max(0, at-1)])
	}
}

// GoTo moves to a period of the shown plan, or to the nearest one that exists.
func (s *Session) GoTo(period int) {
	if s.Shown == nil {
		return
	}
	if period = max(0, min(period, len(s.Shown.Problem.Periods)-1)); period != s.Period {
		s.Period, s.Vehicle = period, -1
	}
	s.changed()
}

// Choose picks a vehicle by its place in the period in view, or none for -1.
func (s *Session) Choose(vehicle int) {
	s.Vehicle = vehicle
	s.changed()
}

// Chosen is the chosen vehicle's index in the shown plan, or -1.
func (s *Session) Chosen() int {
	if s.Shown == nil || s.Vehicle < 0 || s.Vehicle >= len(s.Shown.VehiclesIn(s.Period)) {
		return -1
	}
	return s.Shown.VehiclesIn(s.Period)[s.Vehicle]
}

// Unexported reports whether leaving now would lose a plan that the planner may
// want. Exporting the shown plan settles on it, and the others no longer count.
func (s *Session) Unexported() bool {
	if s.Shown != nil && s.Shown.Result != nil {
		return !s.Shown.Exported
	}
	return slices.ContainsFunc(s.Runs, func(r *Run) bool { return r.Result != nil }) &&
		!slices.ContainsFunc(s.Runs, func(r *Run) bool { return r.Exported })
}
