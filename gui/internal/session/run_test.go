package session

import (
	"testing"

	"replenish/solver/model"
)

func TestMovingAboutAPlan(t *testing.T) {
	d := opened(t)
	run := d.solve(model.Changes{})
	d.Choose(1) // the first period needs two vehicles
	if v := run.Plan.Vehicles[d.Chosen()]; v.Period != 0 || v.Number != 2 {
		t.Errorf("chose vehicle %d of period %d", v.Number, v.Period)
	}
	if d.GoTo(-1); d.Period != 0 || d.Vehicle != 1 {
		t.Errorf("before the start: period %d, vehicle %d", d.Period, d.Vehicle)
	}
	if d.GoTo(9); d.Period != 3 || d.Chosen() != -1 {
		t.Errorf("past the end: period %d, vehicle %d", d.Period, d.Chosen())
	}
}

func TestForgetKeepsTheLastPlan(t *testing.T) {
	d := opened(t)
	first := d.solve(model.Changes{})
	d.solve(model.Changes{Fleet: new(3)})
	for range 2 {
		if d.Forget(); d.Shown != first || len(d.Runs) != 1 {
			t.Fatalf("%s is shown, of %d", d.Shown.Name, len(d.Runs))
		}
	}
}
