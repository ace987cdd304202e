package session

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"replenish/solver"
	"replenish/solver/model"
)

// Way is one of the ways to solve that the planner chooses between.
type Way struct {
	Name   string
	About  string
	method solver.Method
	effort solver.Effort
}

// Ways lists the ways to solve.
var Ways = []Way{
	{"Quick", "A good plan in the least time, for trying out ideas.", solver.Best, solver.Quick},
	{"Standard", "A plan close to the cheapest. Right for most days.", solver.Best, solver.Standard},
	{"Thorough", "Searches longer for the last of the savings.", solver.Best, solver.Thorough},
	{"Published algorithm", "For comparison: dearer plans, and slow on large networks.", solver.Rounding, ""},
}

// Usual is the index of the way to use until the planner chooses another.
const Usual = 1

const (
	progressInterval = 200 * time.Millisecond
	longestTrace     = 400
)

// Solve makes a plan for the workbook with the given changes, shows it, and then
// calls done. If there is no plan, it sets NoPlan and still calls done.
func (s *Session) Solve(way Way, changes model.Changes, done func()) {
	if !s.Ready() {
		return
	}
	run := &Run{Input: s.Input, Changes: changes, Way: way}
	s.Trace, s.NoPlan = []solver.Progress{{Stage: solver.Starting}}, nil
	s.start(Solving, s.Path, func(ctx context.Context) func() {
		run.Problem = changes.Apply(run.Input.Problem)
		report, finish := s.follow()
		result, err := solver.Solve(ctx, run.Problem, solver.Options{Method: way.method, Effort: way.effort, Progress: report})
		elapsed := finish()
		if err != nil {
			return func() {
				s.Trace, s.NoPlan = nil, reasons(err)
				done()
			}
		}
		run.Result, run.Plan, run.Report = result, result.Plan, result.Report
		run.index()
		return func() {
			share := 1.0
			if s.CutShort = result.Stopped; s.CutShort {
				share = max(0, s.Trace[len(s.Trace)-1].Done)
			}
			s.trace(solver.Progress{
				Stage: solver.Finishing, Done: share, Elapsed: elapsed,
				HasPlan: true, Cost: result.Report.TotalCost, LowerBound: result.LowerBound,
			})
			s.made++
			run.Name = fmt.Sprintf("Plan %d", s.made)
			s.add(run)
			done()
		}
	})
}

func reasons(err error) []string {
	if infeasible, ok := errors.AsType[*solver.InfeasibleError](err); ok && len(infeasible.Reasons) > 0 {
		return infeasible.Reasons
	}
	if stopped(err) {
		return []string{"Solving was stopped before there was a plan to keep."}
	}
	return []string{Sentence(err)}
}

// follow passes the solver's progress to the window at a steady rate, however
// often or seldom it is reported. After finish, which gives the time taken, it
// passes nothing more.
func (s *Session) follow() (report func(solver.Progress), finish func() time.Duration) {
	var latest atomic.Pointer[solver.Progress]
	var waiting atomic.Bool // the window has not yet taken the last point
	latest.Store(&solver.Progress{Stage: solver.Starting})
	began, quit := time.Now(), make(chan struct{})
	go func() {
		ticker := time.NewTicker(progressInterval)
		defer ticker.Stop()
		for {
			select {
			case <-quit:
				return
			case <-ticker.C:
			}
			point := *latest.Load()
			point.Elapsed = time.Since(began)
			if !waiting.Swap(true) {
				s.post(func() {
					waiting.Store(false)
					s.trace(point)
					s.changed()
				})
			}
		}
	}()
	return func(p solver.Progress) { latest.Store(&p) }, func() time.Duration {
		quit <- struct{}{}
		return time.Since(began)
	}
}

// trace adds a point, and drops every second one when there are too many to draw.
func (s *Session) trace(point solver.Progress) {
	if len(s.Trace) >= longestTrace {
		for k := range longestTrace / 2 {
			s.Trace[k] = s.Trace[2*k]
		}
		s.Trace = s.Trace[:longestTrace/2]
	}
	s.Trace = append(s.Trace, point)
}
