package session

import (
	"path/filepath"
	"slices"
	"testing"

	"replenish/excel"
	"replenish/internal/generate"
	"replenish/solver"
	"replenish/solver/model"
)

func TestStopKeepsAPlanThatCanBeExported(t *testing.T) {
	d := opened(t)
	d.Input = &excel.Workbook{Path: d.Path, Problem: generate.Network(generate.Shape{Retailers: 300, Periods: 26, Capacity: 400, Seed: 1})}
	d.Solve(Ways[2], model.Changes{}, nothing)
	d.loop.Until(t, "a first plan", func() bool { return d.Task == Idle || d.Trace[len(d.Trace)-1].HasPlan })
	seen := d.Trace[len(d.Trace)-1].Cost
	d.Stop()
	if d.wait(); d.Shown == nil {
		t.Fatal(d.NoPlan)
	}
	run := d.Shown
	if !run.Result.Stopped || run.Report.TotalCost > seen*(1+1e-9) {
		t.Errorf("stopped: %v; the plan costs %v, after %v was shown", run.Result.Stopped, run.Report.TotalCost, seen)
	}
	path := filepath.Join(t.TempDir(), "stopped.xlsx")
	d.export(path)
	if d.check(path); d.Shown == run || d.Shown.Broken() {
		t.Errorf("notice %v, rejected %v, findings %v", d.Notice, d.Rejected, d.Shown.Findings())
	}
}

func TestNoPlanGivesReasonsAndKeepsEarlierPlans(t *testing.T) {
	d := opened(t)
	earlier := d.solve(model.Changes{})
	d.Solve(Ways[0], model.Changes{Fleet: new(1)}, nothing) // the first period needs 55 units
	if d.wait(); len(d.NoPlan) == 0 || d.Shown != earlier {
		t.Errorf("reasons %q, with %s shown", d.NoPlan, d.Shown.Name)
	}
}

func TestALongTraceIsThinnedAndKeepsItsEnds(t *testing.T) {
	s := New(nil, nothing)
	for k := range 5000 {
		s.trace(solver.Progress{Cost: float64(k)})
	}
	inOrder := slices.IsSortedFunc(s.Trace, func(a, b solver.Progress) int { return int(a.Cost - b.Cost) })
	if last := len(s.Trace) - 1; last >= longestTrace || s.Trace[0].Cost != 0 || s.Trace[last].Cost != 4999 || !inOrder {
		t.Errorf("%d points from %v to %v, in order: %v", last+1, s.Trace[0].Cost, s.Trace[last].Cost, inOrder)
	}
}
