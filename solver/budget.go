package solver

import (
	"context"
	"math"
	"time"

	"replenish/solver/internal/parallel"
	"replenish/solver/internal/search"
)

// budget shares a run's work among the search, the bound and lp_solve.
type budget struct {
	search search.Budget
	bound  float64
	// guide is the part of the bound's work that the search waits for, but not
	// beyond guideBy if that is set.
	guide   float64
	guideBy time.Time
	// length is the run's time or, without one, how long its work takes on two
	// ordinary cores. It never comes from a clock, so that runs are repeatable.
	length time.Duration
}

const (
	// boundPerSearch is the bound's work for each unit of the search's. Its units
	// are smaller, so it takes about a tenth of the time.
	boundPerSearch = 0.8
	// leastBound, per cell, brings the bound within about 0.3% of the linear programme.
	leastBound = 1000
	// guideShare is the part of the bound's work, on two cores, that makes a good guide.
	guideShare = 0.4
	// reserve is the time kept for a run's last steps, beside checking the plan.
	reserve = 15 * time.Millisecond
)

// newBudget plans a run on a problem of the given retailers × periods. Any time
// limit counts from began.
func newBudget(options Options, cells int, began time.Time) budget {
	var b budget
	work := options.Effort.work(float64(cells))
	if b.length = options.Time; b.length > 0 {
		b.search.Deadline, b.guideBy = began.Add(b.length-reserve), began.Add(b.length/4)
		work = b.length.Seconds() * search.WorkPerSecond * float64(parallel.Workers())
	} else {
		b.search.Work = work
		b.length = time.Duration(work / (2 * search.WorkPerSecond) * float64(time.Second))
	}
	b.bound = max(boundPerSearch*work, min(3*work, leastBound*float64(cells)))
	b.guide = max(guideShare*boundPerSearch*b.length.Seconds()*2*search.WorkPerSecond, leastBound*float64(cells))
	return b
}

// guided reports whether the search has waited enough, once the bound has done some work.
func (b budget) guided(work float64) bool {
	return work >= b.guide || !b.guideBy.IsZero() && time.Now().After(b.guideBy)
}

// work is the search's budget. The standard one takes about 2 s at 300 cells and
// grows ever more slowly, to under a minute.
func (e Effort) work(cells float64) float64 {
	standard := min(100e3*cells, 3.2e6*math.Pow(cells, 0.4), 600e6)
	switch e {
	case Quick:
		return standard / 8
	case Thorough:
		return standard * 6
	default:
		return standard
	}
}

// limit ends a context at the deadline, if there is one.
func (b budget) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	if b.search.Deadline.IsZero() {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, b.search.Deadline)
}

// admits reports whether lp_solve is worth starting, given how long it may take.
func (b budget) admits(expected time.Duration) bool {
	return expected <= max(b.length*3/4, 200*time.Millisecond)
}

// patience is how long to wait for lp_solve once all else is done.
func (b budget) patience() time.Duration { return max(2*b.length, 5*time.Second) }
