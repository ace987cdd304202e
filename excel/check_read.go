package excel

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"replenish/excel/internal/planbook"
	"replenish/solver/model"
)

func readPlanFile(ctx context.Context, p *model.Problem, path string) (*planFile, error) {
	book, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, &InputError{Path: path, Findings: []Finding{{Cause: err.Error()}}}
	}
	defer func() { _ = book.Close() }()
	rows, err := book.GetRows(planbook.LoadsSheet)
	if err != nil || len(rows) == 0 {
		return nil, &InputError{Path: path, Findings: []Finding{{Cause: "There is no Loads sheet."}}}
	}
	file, layout, retailers := &planFile{}, &loadsLayout{planbook.LoadsSheet, 1, 2, 3, 4, 5}, map[string]int{}
	for i := range p.Retailers {
		retailers[p.RetailerName(i)] = i + 1
	}
	for k, row := range rows[1:] {
		row = append(row, make([]string, 5)...)
		drop := dropRow{sheet: layout, row: k + 2}
		serial, _ := strconv.ParseFloat(row[0], 64)
		date, _ := excelize.ExcelDateToTime(serial, false)
		drop.period = slices.IndexFunc(p.Periods, func(t model.Period) bool {
			return t.Label == row[0] || t.Kind == model.DatePeriod && t.Date.Equal(date)
		})
		drop.number, _ = strconv.Atoi(row[1])
		drop.Retailer = retailers[row[3]] - 1
		drop.Quantity, _ = strconv.ParseFloat(row[4], 64)
		if drop.period < 0 || drop.Retailer < 0 || drop.Quantity <= 0 {
			return nil, &InputError{Path: path, Findings: []Finding{{Cell: fmt.Sprint("Loads!A", k+2), Cause: "This row cannot be read."}}}
		}
		file.drops = append(file.drops, drop)
	}
	rows, _ = book.GetRows(planbook.SummarySheet)
	for _, row := range rows {
		row = append(row, "", "")
		x, _ := strconv.ParseFloat(row[1], 64)
		switch row[0] {
		case planbook.CapacityLabel:
			file.changes.Capacity = &x
		case planbook.FleetLabel:
			file.changes.Fleet = new(int(x))
		case planbook.HoldingLabel:
			file.changes.HoldingFactor = &x
		}
	}
	return file, ctx.Err()
}
