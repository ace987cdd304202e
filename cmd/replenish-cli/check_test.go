package main

import (
	"slices"
	"strings"
	"testing"

	"replenish/excel"
	"replenish/solver"
	"replenish/solver/model"
)

const checkKeys = "total_cost delivery_cost holding_cost vehicles average_fill valid faults what_if warnings version"

type fault struct {
	Cell  string `json:"cell"`
	Cause string `json:"cause"`
	Fix   string `json:"fix"`
}

type checked struct {
	Valid  bool               `json:"valid"`
	Faults []fault            `json:"faults"`
	WhatIf map[string]float64 `json:"what_if"`
}

func TestCheckListsFaultsAndFails(t *testing.T) {
	startWith(t, nil)
	cli(t, 0, "solve", "shops.xlsx", "--effort", "quick")
	stdout, _ := cli(t, 0, "check", "shops.xlsx", "shops-plan.xlsx", "--json")
	wantText(t, stdout, `"valid": true`, `"faults": []`, `"what_if": {}`)

	cells{"Loads!E2": 500}.typeInto(t, "shops-plan.xlsx")
	stdout, stderr := cli(t, 1, "check", "shops.xlsx", "shops-plan.xlsx")
	wantText(t, stdout, "Total cost", "Loads!E2", "over the capacity of 24 (Settings!B2)")
	wantText(t, stderr, "the loads now cost", "fails its check, with 1 fault")
	stdout, _ = cli(t, 1, "check", "shops.xlsx", "shops-plan.xlsx", "--json")
	if c := decode[checked](t, stdout, checkKeys); c.Valid || !slices.ContainsFunc(c.Faults, func(f fault) bool {
		return strings.HasPrefix(f.Cell, "Loads!E2") && f.Cause != "" && f.Fix != ""
	}) {
		t.Errorf("got %s", stdout)
	}
}

func TestCheckJudgesByTheRulesOfTheInput(t *testing.T) {
	for cause, rule := range map[string]cells{
		"Retailers!C2": {"Retailers!A2": "Hilltop", "Retailers!C2": 90},
		"Retailers!D2": {"Retailers!A2": "Hilltop", "Retailers!D2": 2},
		"Calendar!B2":  {"Calendar!A2": "North hub", "Calendar!B2": "closed"},
	} {
		t.Run(cause, func(t *testing.T) {
			startWith(t, nil)
			cli(t, 0, "solve", "shops.xlsx", "--method", "rounding")
			rule.typeInto(t, "shops.xlsx")
			stdout, _ := cli(t, 1, "check", "shops.xlsx", "shops-plan.xlsx")
			wantText(t, stdout, "Loads!", cause)
		})
	}
}

func TestCheckJudgesByARecordedWhatIf(t *testing.T) {
	startWith(t, cells{"Settings!B2": 2})
	input, err := excel.Read(t.Context(), "shops.xlsx")
	must(t, err)
	changes := model.Changes{Capacity: new(40.0), Fleet: new(3), HoldingFactor: new(0.5)}
	result, err := solver.Solve(t.Context(), changes.Apply(input.Problem), solver.Options{Effort: solver.Quick})
	must(t, err)
	must(t, excel.WritePlan(t.Context(), "plan.xlsx", excel.Export{Input: input, Changes: changes, Result: result}))

	stdout, _ := cli(t, 0, "check", "shops.xlsx", "plan.xlsx")
	wantText(t, stdout, "a vehicle capacity of 40, 3 vehicles a period and holding costs times 0.5")
	stdout, _ = cli(t, 0, "check", "shops.xlsx", "plan.xlsx", "--json")
	if c := decode[checked](t, stdout, checkKeys).WhatIf; c["vehicle_capacity"] != 40 || c["vehicles_per_period"] != 3 || c["holding_cost_factor"] != 0.5 {
		t.Errorf("got %s", stdout)
	}
}

func TestCheckSaysWhenTheFilesAreMixedUp(t *testing.T) {
	startWith(t, nil)
	cli(t, 0, "solve", "shops.xlsx", "--method", "rounding")
	_, stderr := cli(t, 1, "check", "shops.xlsx", "shops.xlsx")
	wantText(t, stderr, "it is not a plan")
	_, stderr = cli(t, 1, "check", "shops-plan.xlsx", "shops.xlsx")
	wantText(t, stderr, "shops-plan.xlsx", "a plan")
}
