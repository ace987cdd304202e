package solver

import (
	"strings"
	"time"

	"replenish/solver/model"
)

// BoundSource names the method that gave a lower bound.
type BoundSource string

// The sources of a lower bound.
const (
	BoundLP            BoundSource = "lp_solve"       // the optimum of the linear programme
	BoundCostSharing   BoundSource = "cost sharing"   // node costs shared out among the retailers
	BoundWholeVehicles BoundSource = "whole vehicles" // cost sharing, raised by using that vehicles come whole
)

// Result is a checked plan and what is proved about it.
type Result struct {
	Plan   *model.Plan
	Report *model.Report // has no violations

	LowerBound  float64 // no plan costs less
	BoundSource BoundSource
	LPValue     *float64 // nil where lp_solve did not finish the linear programme
	Optimal     bool     // the bound meets the plan's cost

	// BaselineCost is the cost of delivering every period: each unit comes as
	// late as the rules allow, on vehicles filled branch by branch.
	BaselineCost float64

	Method  Method
	Stopped bool // the context ended the run early
	Elapsed time.Duration
	Notes   []string // sentences worth showing, such as why lp_solve took no part
}

// Gap is the share of the plan's cost that any other plan could save at most.
func (r *Result) Gap() float64 { return gap(r.Report.TotalCost, r.LowerBound) }

// Saving is how much less the plan costs than delivering every period.
func (r *Result) Saving() float64 { return r.BaselineCost - r.Report.TotalCost }

// InfeasibleError is returned when no plan keeps the operating rules.
type InfeasibleError struct {
	// Reasons each give a cause, its cells and a change that would remove it.
	Reasons []string
}

func (e *InfeasibleError) Error() string {
	return strings.Join(append([]string{"no plan keeps the operating rules"}, e.Reasons...), "\n")
}
