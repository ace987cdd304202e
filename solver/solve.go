// Package solver plans deliveries. Solve is the one entry point.
package solver

import (
	"context"
	"fmt"
	"time"

	"replenish/internal/words"
	"replenish/solver/internal/feasible"
	"replenish/solver/internal/instance"
	"replenish/solver/internal/lpsolve"
	"replenish/solver/internal/relax"
	"replenish/solver/internal/rounding"
	"replenish/solver/model"
)

// Solve plans the problem.
func Solve(ctx context.Context, p *model.Problem, options Options) (*Result, error) {
	start := time.Now()
	if err := p.Validate(); err != nil {
		return nil, err
	}
	rules := rounding.Unsupported(p)
	if options.Method == Rounding && len(rules) > 0 {
		return nil, fmt.Errorf("the published algorithm cannot honour these rules: %s. Use the method %q", words.List(rules, len(rules)), Best)
	}
	in := instance.New(p)
	schedule, reasons, err := feasible.Find(ctx, in)
	if err != nil {
		return nil, err
	}
	if len(reasons) > 0 {
		return nil, &InfeasibleError{Reasons: reasons}
	}
	result := &Result{Plan: in.Export(in.Pack(schedule)), Method: Best, LowerBound: in.BaseCost, BoundSource: BoundCostSharing}
	result.Report = model.Evaluate(p, result.Plan)
	result.BaselineCost = result.Report.TotalCost
	if options.Method == Rounding || in.Cells() < 400 {
		library, err := lpsolve.Load()
		if err != nil {
			return nil, err
		}
		lp, err := relax.Solve(ctx, library, in, schedule, nil)
		if err != nil {
			return nil, err
		}
		result.LPValue, result.LowerBound, result.BoundSource = &lp.Value, lp.Value, BoundLP
		if len(rules) == 0 {
			result.Plan = in.Export(rounding.Round(in, lp.Visits))
			result.Report = model.Evaluate(p, result.Plan)
		}
	}
	if options.Method == Rounding {
		result.Method = Rounding
	}
	result.Elapsed = time.Since(start)
	return result, nil
}
