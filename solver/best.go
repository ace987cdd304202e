package solver

import (
	"context"
	"errors"
	"sync"
	"time"

	"replenish/solver/internal/bound"
	"replenish/solver/internal/instance"
	"replenish/solver/internal/lpsolve"
	"replenish/solver/internal/relax"
	"replenish/solver/internal/search"
)

// improve is the method Best. The search, the bound and lp_solve run side by
// side. The bound hands each of the others a hint after a set amount of work, so
// the plan does not depend on which is faster.
func (r *run) improve(ctx context.Context) error {
	b := newBudget(r.options, r.in.Cells(), r.tracker.began.Add(-r.checking))
	limited, cancel := b.limit(ctx)
	defer cancel()
	searching, stopSearching := context.WithCancel(limited)
	defer stopSearching()

	r.tracker.offerBound(bound.FullVehicles(r.in), BoundCostSharing)
	r.tracker.offerPlan(r.baseline, r.result.BaselineCost)
	r.tracker.stage(Improving)
	bounded, solved := make(chan struct{}), make(chan lpOutcome, 1)
	reach, visits := make(chan []int32, 1), make(chan []float32, 1)
	go func() {
		defer close(bounded)
		defer close(reach)
		r.raiseBound(limited, b, reach, visits)
	}()
	go func() { solved <- r.solveLP(limited, b, <-reach) }()
	go func() {
		select {
		case <-r.tracker.proved:
			stopSearching()
		case <-searching.Done():
		}
	}()
	guide := func() []float32 {
		r.tracker.stage(Bounding)
		defer r.tracker.stage(Improving)
		select {
		case hint := <-visits:
			return hint
		case <-searching.Done():
			return nil
		}
	}
	search.Run(searching, r.in, r.schedule, guide, b.search, r.options.Seed, search.Observer{
		Plan: func(plan instance.Plan, cost float64) { r.tracker.offerPlan(plan, r.in.BaseCost+cost) },
		Done: r.tracker.done,
	})

	// What is still running when limited ends stops by itself, so Stop need not wait.
	if searching.Err() == nil {
		r.tracker.stage(Bounding)
	}
	select {
	case <-bounded:
	case <-limited.Done():
	}
	patience := time.AfterFunc(b.patience(), cancel)
	defer patience.Stop()
	outcome := lpOutcome{err: errNoTime}
	select {
	case outcome = <-solved:
	case <-limited.Done():
		if len(solved) > 0 {
			outcome = <-solved
		}
	}
	r.result.Stopped = ctx.Err() != nil
	if outcome.err == nil {
		return r.useLP(outcome.solution)
	}
	if _, missing := lpsolve.Load(); missing != nil {
		r.result.Notes = append(r.result.Notes, "The plan and its bound were made without lp_solve: "+missing.Error()+".")
	} else if !errors.Is(outcome.err, errNoTime) {
		r.result.Notes = append(r.result.Notes, "The bound was made without lp_solve: "+outcome.err.Error()+".")
	}
	return nil
}

// raiseBound stops early once the plan is proved optimal and lp_solve has its hint.
func (r *run) raiseBound(ctx context.Context, b budget, reach chan<- []int32, visits chan<- []float32) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var latest []float32
	guide := sync.OnceFunc(func() { visits <- latest })
	defer guide()
	hinted := !b.admits(relax.Duration(r.in, nil))
	bound.Run(ctx, r.in, r.schedule, b.bound, bound.Observer{
		Bound: func(value float64, whole bool) {
			source := BoundCostSharing
			if whole {
				source = BoundWholeVehicles
			}
			if r.tracker.offerBound(value, source); hinted && r.tracker.isProved() {
				cancel()
			}
		},
		Reach: func(hint []int32) {
			reach <- hint
			hinted = true
		},
		Visits: func(work float64, hint []float32) {
			if latest = hint; b.guided(work) {
				guide()
			}
		},
	})
}

type lpOutcome struct {
	solution *relax.Solution
	err      error
}

// errNoTime is no fault: lp_solve takes part only where it can finish.
var errNoTime = errors.New("lp_solve could not finish in time")

func (r *run) solveLP(ctx context.Context, b budget, reach []int32) lpOutcome {
	if !b.admits(relax.Duration(r.in, reach)) {
		return lpOutcome{err: errNoTime}
	}
	library, err := lpsolve.Load()
	if err != nil {
		return lpOutcome{err: err}
	}
	solution, err := relax.Solve(ctx, library, r.in, r.schedule, reach)
	if err == nil {
		r.tracker.offerBound(solution.Value, BoundLP)
	} else if ctx.Err() != nil {
		err = errNoTime
	}
	return lpOutcome{solution, err}
}
