package excel

import (
	"context"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"replenish/solver/model"
)

// Workbook is an input workbook that was read without fault.
type Workbook struct {
	Path     string
	Problem  *model.Problem // valid, with Locate set
	Warnings []Finding      // what was skipped or assumed
}

// Read reads the plain layout of an input workbook. A file that cannot be used
// gives an *InputError.
func Read(ctx context.Context, path string) (*Workbook, error) {
	var faults []Finding
	file, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, &InputError{path, []Finding{{Cause: err.Error()}}}
	}
	defer file.Close()
	rows := func(sheet string, width int) [][]string {
		all, _ := file.GetRows(sheet)
		all = slices.DeleteFunc(all, func(row []string) bool { return len(row) == 0 })
		for k := range all {
			all[k] = append(all[k], make([]string, max(0, width-len(all[k]), len(all[0])-len(all[k])))...)
		}
		if len(all) == 0 {
			return [][]string{{""}}
		}
		return all
	}
	number := func(sheet, text string) float64 {
		x, err := strconv.ParseFloat(text, 64)
		if err != nil && text != "" {
			faults = append(faults, Finding{sheet, strconv.Quote(text) + " is not a number.", "Type a number."})
		}
		return x
	}
	p := &model.Problem{}
	nodes := map[string]int{"": 0}
	network := rows("Network", 3)[1:]
	for j, row := range network {
		nodes[row[0]] = j + 1
	}
	for _, row := range network {
		p.Nodes = append(p.Nodes, model.Node{Name: row[0], Parent: nodes[row[1]] - 1, Cost: number("Network", row[2])})
	}
	rates := map[string]float64{}
	for _, row := range rows("Holding", 2)[1:] {
		rates[row[0]] = number("Holding", row[1])
	}
	demand := rows("Demand", 1)
	for _, label := range demand[0][1:] {
		period := model.Period{Label: label}
		if x, err := strconv.ParseFloat(label, 64); err == nil && x > 20000 {
			period.Kind = model.DatePeriod
			period.Date, _ = excelize.ExcelDateToTime(x, false)
			period.Label = period.Date.Format("2 Jan 2006")
		} else if err == nil {
			period.Kind, period.Number = model.NumberPeriod, x
		}
		p.Periods = append(p.Periods, period)
	}
	for _, row := range demand[1:] {
		r := model.Retailer{Node: nodes[row[0]] - 1, Holding: model.Holding{Rate: rates[row[0]]}}
		for _, text := range row[1:] {
			r.Demand = append(r.Demand, number("Demand", text))
		}
		p.Retailers = append(p.Retailers, r)
	}
	for _, row := range rows("Settings", 2) {
		if row[0] == "Vehicle capacity" {
			p.Capacity = number("Settings", row[1])
		}
	}
	if err := p.Validate(); err != nil {
		faults = append(faults, Finding{Cause: err.Error()})
	}
	if len(faults) > 0 {
		return nil, &InputError{path, faults}
	}
	return &Workbook{Path: path, Problem: p}, ctx.Err()
}
