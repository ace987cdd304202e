package excel

import (
	"context"

	"replenish/excel/internal/planbook"
	"replenish/excel/internal/plancheck"
	"replenish/excel/internal/table"
	"replenish/solver/model"
)

// Checked is a plan workbook, recounted from its Loads sheet.
type Checked struct {
	Problem  *model.Problem // the input's, with Changes applied
	Changes  model.Changes  // the what-if that the plan records
	Plan     *model.Plan    // by period and vehicle number
	Report   *model.Report
	Faults   []Finding // one for each of Report.Violations, by its cell in Loads
	Warnings []Finding
}

// CheckPlan recounts the plan workbook at path, which a planner may have edited.
// A plan that breaks rules is no error: it has Faults. A file that cannot be
// read as a plan for this input gives an *InputError.
func CheckPlan(ctx context.Context, input *Workbook, path string) (*Checked, error) {
	file, err := plancheck.Read(ctx, input.Problem, path)
	if err != nil {
		return nil, err
	}
	problem := file.Changes.Apply(input.Problem)
	if err := problem.Validate(); err != nil {
		file.Report.Fault(planbook.SummarySheet, "Correct them, or delete their rows.", "With the what-if changes, %s.", err)
	}
	if file.Report.Failed() {
		return nil, &InputError{Path: path, Findings: planFindings(file.Report.Faults())}
	}
	c := &Checked{Problem: problem, Changes: file.Changes, Plan: file.Plan()}
	c.Report = model.Evaluate(problem, c.Plan)
	file.CompareTotal(c.Report.TotalCost)
	c.Faults, c.Warnings = planFindings(file.Faults(problem, c.Report.Violations)), planFindings(file.Report.Warnings())
	return c, nil
}

func planFindings(list []table.Finding) []Finding {
	var findings []Finding
	for _, finding := range list {
		findings = append(findings, Finding(finding))
	}
	return findings
}
