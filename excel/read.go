package excel

import (
	"context"

	"replenish/excel/internal/importer"
	"replenish/excel/internal/table"
	"replenish/solver/model"
)

// Workbook is an input workbook that was read without fault.
type Workbook struct {
	Path     string
	Problem  *model.Problem // valid, with Locate set
	Warnings []Finding      // what was skipped or assumed
}

// Read reads an input workbook in any layout that docs/workbook.md describes. A
// file that cannot be used gives an *InputError with all its faults; the only
// other error is that of ctx.
func Read(ctx context.Context, path string) (*Workbook, error) {
	problem, report, err := importer.Read(ctx, path)
	if err != nil {
		return nil, err
	}
	if report.Failed() {
		return nil, &InputError{Path: path, Findings: exported(report.Faults())}
	}
	return &Workbook{Path: path, Problem: problem, Warnings: exported(report.Warnings())}, nil
}

func exported(findings []table.Finding) []Finding {
	var all []Finding
	for _, finding := range findings {
		all = append(all, Finding(finding))
	}
	return all
}
