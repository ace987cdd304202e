package main

import (
	"encoding/json"
	"io"
	"slices"

	"replenish/excel"
	"replenish/internal/version"
	"replenish/solver"
	"replenish/solver/model"
)

// The keys below are a promise to scripts: add to them, but change none.
// Lists are never null.

type costsJSON struct {
	TotalCost    float64 `json:"total_cost"`
	DeliveryCost float64 `json:"delivery_cost"`
	HoldingCost  float64 `json:"holding_cost"`
	Vehicles     int     `json:"vehicles"`
	AverageFill  float64 `json:"average_fill"`
}

type solveJSON struct {
	costsJSON
	LowerBound  float64            `json:"lower_bound"`
	Gap         float64            `json:"gap"`
	LPValue     *float64           `json:"lp_value"`
	BoundSource solver.BoundSource `json:"bound_source"`
	Optimal     bool               `json:"optimal"`
	Saving      float64            `json:"saving"`
	Method      solver.Method      `json:"method"`
	Seed        int64              `json:"seed"`
	Stopped     bool               `json:"stopped"`
	Seconds     float64            `json:"seconds"`
	Plan        *string            `json:"plan"`
	Notes       []string           `json:"notes"`
	Warnings    []findingJSON      `json:"warnings"`
	Version     string             `json:"version"`
}

type checkJSON struct {
	costsJSON
	Valid    bool          `json:"valid"`
	Faults   []findingJSON `json:"faults"`
	WhatIf   changesJSON   `json:"what_if"`
	Warnings []findingJSON `json:"warnings"`
	Version  string        `json:"version"`
}

type changesJSON struct {
	Capacity      *float64 `json:"vehicle_capacity,omitempty"`
	Fleet         *int     `json:"vehicles_per_period,omitempty"`
	HoldingFactor *float64 `json:"holding_cost_factor,omitempty"`
}

type findingJSON struct {
	Cell  string `json:"cell"`
	Cause string `json:"cause"`
	Fix   string `json:"fix"`
}

func costsOf(r *model.Report) costsJSON {
	return costsJSON{r.TotalCost, r.DeliveryCost, r.HoldingCost, len(r.Vehicles), r.Fill}
}

func findingsOf(findings []excel.Finding) []findingJSON {
	list := make([]findingJSON, len(findings))
	for k, f := range findings {
		list[k] = findingJSON{f.Cell, f.Cause, f.Fix}
	}
	return list
}

func solvedJSON(input *excel.Workbook, r *solver.Result, seed int64, path string) solveJSON {
	object := solveJSON{
		costsJSON: costsOf(r.Report), LowerBound: r.LowerBound, Gap: r.Gap(), LPValue: r.LPValue, BoundSource: r.BoundSource,
		Optimal: r.Optimal, Saving: r.Saving(), Method: r.Method, Seed: seed, Stopped: r.Stopped, Seconds: r.Elapsed.Seconds(),
		Notes: append([]string{}, r.Notes...), Warnings: findingsOf(input.Warnings), Version: version.Number,
	}
	if path != "" {
		object.Plan = &path
	}
	return object
}

func checkedJSON(input *excel.Workbook, c *excel.Checked) checkJSON {
	return checkJSON{
		costsJSON: costsOf(c.Report), Valid: len(c.Faults) == 0, Faults: findingsOf(c.Faults),
		WhatIf:   changesJSON{c.Changes.Capacity, c.Changes.Fleet, c.Changes.HoldingFactor},
		Warnings: findingsOf(slices.Concat(input.Warnings, c.Warnings)), Version: version.Number,
	}
}

func printJSON[T solveJSON | checkJSON](out io.Writer, object T) error {
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(object)
}
