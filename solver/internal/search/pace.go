package search

import (
	"time"

	"replenish/solver/internal/parallel"
)

// Budget is how long to search: until Deadline if that is set, else for Work,
// which counts roughly the retailer-periods that moves look at.
type Budget struct {
	Work     float64
	Deadline time.Time
}

// WorkPerSecond is about what one core does. It is only a first guess.
const WorkPerSecond = 10e6

// pace divides a budget into rounds.
type pace struct {
	Budget
	cells  float64
	began  time.Time
	rounds float64 // in all
	spent  float64 // rounds begun
	work   float64 // of one chain in one round
	last   time.Time
}

func newPace(budget Budget, cells int) *pace {
	if !budget.Deadline.IsZero() {
		budget.Work = time.Until(budget.Deadline).Seconds() * WorkPerSecond * float64(parallel.Workers())
	}
	return &pace{Budget: budget, cells: float64(cells)}
}

// chains is how many chains the budget can feed. Past a certain work per cell,
// another chain gains more than slower cooling does. That point comes sooner in
// a small problem, where one unlucky choice is a larger part of the cost.
func (p *pace) chains() int {
	chains, enough := 1, chainWork*min(1, p.cells/smallCells)
	for chains < mostChains && p.Work/p.cells >= float64(2*chains)*enough {
		chains *= 2
	}
	return chains
}

func (p *pace) start(chains int) {
	p.began = time.Now()
	p.Work /= float64(chains)
	p.rounds = float64(int(min(mostRounds, max(leastRounds, p.Work/p.cells/roundWork))))
	p.work = max(p.cells, p.Work/p.rounds)
}

// step is a round's share of the budget.
func (p *pace) step() float64 { return 1 / p.rounds }

// share is the part of a chain's budget that some work takes.
func (p *pace) share(work float64) float64 { return work / p.work / p.rounds }

// done is the share of the budget that is spent. Against a deadline, it reaches
// 1 when there is no time for another round.
func (p *pace) done() float64 {
	if p.Deadline.IsZero() {
		return p.spent / p.rounds
	}
	if done := float64(time.Since(p.began)) / float64(max(1, p.Deadline.Sub(p.began))); done < 1-p.step() {
		return done
	}
	return 1
}

// next begins a round and gives each chain's work in it.
func (p *pace) next() float64 {
	p.spent++
	if now := time.Now(); !p.Deadline.IsZero() {
		if p.spent > 1 {
			ratio := float64(p.Deadline.Sub(p.began)) / p.rounds / float64(max(1, now.Sub(p.last)))
			p.work = max(p.cells, p.work*min(1.3, max(0.7, ratio)))
		}
		p.last = now
	}
	return p.work
}
