package lpsolve

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/ebitengine/purego"
)

// Relation compares a row's sum with its right-hand side.
type Relation int32

// The relations, numbered as lp_solve numbers them.
const (
	AtMost  Relation = 1
	AtLeast Relation = 2
	Equal   Relation = 3
)

// Term is one variable of a row, counted from 0, with its coefficient.
type Term struct {
	Variable int
	Factor   float64
}

// Row is one constraint.
type Row struct {
	Terms    []Term
	Relation Relation
	Side     float64
}

// Model is a linear programme: the least total cost of non-negative variables
// that keep the rows. Its figures should be near 1.
type Model struct {
	Costs []float64 // one a variable
	Rows  []Row
	Start Basis // nil, or where to begin
}

// Basis flags the basic ones among each row's slack and then each variable. It
// has as many flags set as there are rows.
type Basis []bool

// Solution is an optimum.
type Solution struct {
	Values []float64 // one a variable
	Duals  []float64 // one a row: the cost's rise per unit of the row's side
	Basis  Basis
}

// StatusError is an outcome of lp_solve other than an optimum.
type StatusError int32

// The statuses that come with an optimum.
const optimal, presolved = 0, 9

// The other statuses that a linear programme can end with.
const (
	ErrOutOfMemory StatusError = -2
	ErrSuboptimal  StatusError = 1
	ErrInfeasible  StatusError = 2
	ErrUnbounded   StatusError = 3
	ErrDegenerate  StatusError = 4
	ErrNumFailure  StatusError = 5
	ErrAborted     StatusError = 6
	ErrTimedOut    StatusError = 7
	ErrInaccurate  StatusError = 25
)

func (s StatusError) Error() string {
	cause, known := map[StatusError]string{
		ErrOutOfMemory: "ran out of memory",
		ErrSuboptimal:  "stopped short of the optimum",
		ErrInfeasible:  "found no solution",
		ErrUnbounded:   "found the cost unbounded",
		ErrDegenerate:  "stalled on a degenerate model",
		ErrNumFailure:  "met a numerical failure",
		ErrAborted:     "was stopped",
		ErrTimedOut:    "ran out of time",
		ErrInaccurate:  "lost accuracy",
	}[s]
	if !known {
		cause = "failed"
	}
	return fmt.Sprintf("lp_solve %s (status %d)", cause, int32(s))
}

// Tactic is a choice of lp_solve's settings. Where one fails on a model's
// numbers, another often succeeds.
type Tactic struct {
	scaling, simplex, pivoting int32
}

// Tactics lists the tactics, fastest first.
func Tactics() []Tactic {
	const (
		noScaling, geometricScaling = 0, 4 + 64
		dualThenPrimal, primalOnly  = 6, 5
		devex, adaptiveDevex        = 2, 2 + 32
	)
	return []Tactic{
		{noScaling, dualThenPrimal, devex},
		{geometricScaling, dualThenPrimal, adaptiveDevex},
		{geometricScaling, primalOnly, adaptiveDevex},
	}
}

var (
	// turn admits one solve at a time, because lp_solve has global state.
	turn = make(chan struct{}, 1)
	// running is the context of the solve whose turn it is.
	running atomic.Pointer[context.Context]
	// abortCallback is made once, because callbacks are never freed.
	abortCallback = sync.OnceValue(func() uintptr {
		return purego.NewCallback(func(_, _ uintptr) uintptr {
			if (*running.Load()).Err() != nil {
				return 1
			}
			return 0
		})
	})
)

// Solve returns the model's optimum, ctx's error once ctx ends, or a StatusError.
func (l *Library) Solve(ctx context.Context, m *Model, tactic Tactic) (*Solution, error) {
	select {
	case turn <- struct{}{}:
		defer func() { <-turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	running.Store(&ctx)
	lp := l.makeLP(0, int32(len(m.Costs)))
	if lp == 0 {
		return nil, ErrOutOfMemory
	}
	defer l.deleteLP(lp)
	l.setVerbose(lp, 0)
	if err := l.build(ctx, lp, m); err != nil {
		return nil, err
	}
	const wantDuals = 524288
	l.setPresolve(lp, wantDuals, 0)
	l.setScaling(lp, tactic.scaling)
	l.setSimplex(lp, tactic.simplex)
	l.setPivoting(lp, tactic.pivoting)
	// lp_solve numbers the slacks and then the variables from 1, and negates
	// those that are at their lower bound.
	basic := make([]int32, 1, 1+len(m.Rows))
	for k, is := range m.Start {
		if is {
			basic = append(basic, -int32(k+1))
		}
	}
	if len(basic) == cap(basic) {
		l.setBasis(lp, &basic[0], 0) // a refused basis only costs time
	}
	l.putAbort(lp, abortCallback(), 0)
	if status := StatusError(l.solve(lp)); status != optimal && status != presolved {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		return nil, status
	}
	// get_variables counts from 0. get_dual_solution counts from 1, rows first.
	values, duals := make([]float64, len(m.Costs)+1), make([]float64, 1+len(m.Rows)+len(m.Costs))
	if l.getVariables(lp, &values[0]) == 0 || l.getDuals(lp, &duals[0]) == 0 || l.getBasis(lp, &basic[0], 0) == 0 {
		return nil, errors.New("lp_solve did not hand over its solution")
	}
	basis := make(Basis, len(m.Rows)+len(m.Costs))
	for _, k := range basic[1:cap(basic)] {
		basis[max(k, -k)-1] = true
	}
	return &Solution{Values: values[:len(m.Costs)], Duals: duals[1 : 1+len(m.Rows)], Basis: basis}, nil
}

func (l *Library) build(ctx context.Context, lp uintptr, m *Model) error {
	values, columns := make([]float64, len(m.Costs)+1), make([]int32, len(m.Costs)+1)
	for v, cost := range m.Costs {
		values[v], columns[v] = cost, int32(v+1)
	}
	l.setRowMode(lp, 1)
	if l.resize(lp, int32(len(m.Rows)), int32(len(m.Costs))) == 0 || l.setObjective(lp, int32(len(m.Costs)), &values[0], &columns[0]) == 0 {
		return ErrOutOfMemory
	}
	for _, row := range m.Rows {
		if err := ctx.Err(); err != nil {
			return err
		}
		for k, term := range row.Terms {
			values[k], columns[k] = term.Factor, int32(term.Variable+1)
		}
		if l.addRow(lp, int32(len(row.Terms)), &values[0], &columns[0], int32(row.Relation), row.Side) == 0 {
			return ErrOutOfMemory
		}
	}
	l.setRowMode(lp, 0)
	return nil
}
