package importer

import (
	"testing"

	"replenish/solver/model"
)

func TestLocate(t *testing.T) {
	const rules = `[Settings]
		Vehicle capacity|40
		Vehicles per period|50
		[Stock rules]
		Retailer|Storage limit|Opening stock|Safety stock
		Birch|2000|3|1
		[Calendar]
		Node|2|3
		Hub|closed|70
	`
	const hub, birch = 1, 1
	for demand, cell := range map[string]string{
		"": "Demand!D3",
		"[Demand]\nPeriod|Ash|Birch\n3|1|2\n1|3|4\n2|5|6":           "Demand!C2",
		"[Demand]\nStore|Week|Units\nBirch|1|1\nAsh|2|1\nBirch|3|1": "Demand!C4",
	} {
		problem, report := read(t, plain+rules+demand)
		if report.Failed() {
			t.Fatal(report.Faults())
		}
		for ref, want := range map[model.Ref]string{
			{Field: model.CapacityField}:                        "Settings!B1",
			{Field: model.FleetField}:                           "Settings!B2",
			{Field: model.DemandField, Index: birch, Period: 2}: cell,
			{Field: model.StorageLimitField, Index: birch}:      "'Stock rules'!B2",
			{Field: model.OpeningStockField, Index: birch}:      "'Stock rules'!C2",
			{Field: model.SafetyStockField, Index: birch}:       "'Stock rules'!D2",
			{Field: model.CalendarField, Index: hub, Period: 1}: "Calendar!B2",
			{Field: model.CalendarField, Index: hub, Period: 2}: "Calendar!C2",
			{Field: model.CalendarField, Index: hub}:            "",
			{Field: model.SafetyStockField}:                     "",
			{Field: model.DemandField, Index: 99}:               "",
			{Field: model.DemandField, Period: 99}:              "",
		} {
			if got := problem.Cell(ref); got != want {
				t.Errorf("%+v is at %q, want %q", ref, got, want)
			}
		}
	}
}
