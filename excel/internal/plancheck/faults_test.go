package plancheck_test

import (
	"testing"

	"replenish/solver/model"
)

func TestEachFaultNamesItsCell(t *testing.T) {
	for name, c := range map[string]struct {
		cells  typed
		faults []string
	}{
		"shortage": {typed{"E5": 4}, []string{
			"Loads!E5: Leeds is 3 units short of its demand in 11 Jan 2027. Bring it 3 units more",
		}},
		"shortage after the last drop": {typed{"E4": 4}, []string{"Loads!E4: 007 is 1 unit short of its demand in 11 Jan 2027"}},
		"shortage before any drop": {typed{"E2": 0, "E5": 10}, []string{
			"Loads: Leeds is 6 units short of its demand in 4 Jan 2027. Add a row",
		}},
		"overload": {typed{"E2": 8}, []string{
			"Loads!E2:E3: Vehicle 1 in 4 Jan 2027 carries 12 units, which is 2 over the capacity of 10. Move 2 units",
		}},
		"overload in rows apart": {typed{"A6": "4 Jan 2027", "B6": 1, "D6": "Leeds", "E6": 1}, []string{"Loads!E2:E3 and Loads!E6: Vehicle 1"}},
		"overflow":               {typed{"E4": 6}, []string{"Loads!E4: 007 holds 10 units"}},
		"too many vehicles":      {typed{"B3": 9}, []string{"Loads!B3: 3 vehicles leave in 4 Jan 2027, but the limit is 2"}},
		"closed": {typed{"A6": "11 Jan 2027", "B6": 1, "D6": "007", "E6": 1}, []string{
			"Loads!D6: Vehicle 1 in 11 Jan 2027 passes 007, which is closed",
		}},
	} {
		t.Run(name, func(t *testing.T) {
			checked, err := checkEdited(t, model.Changes{}, c.cells.into("Loads"))
			must(t, err)
			wantFindings(t, checked.Faults, c.faults...)
		})
	}
}
