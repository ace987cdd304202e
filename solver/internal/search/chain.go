package search

import (
	"context"
	"slices"
	"sync/atomic"

	"replenish/solver/internal/instance"
	"replenish/solver/internal/parallel"
)

// state is a plan in the making. It keeps every rule but the vehicles' capacity.
type state struct {
	plan     instance.Plan // replaced, never changed
	schedule instance.Schedule
	// scarcity multiplies the overload price, by period. It is 1 except where
	// the whole fleet is too small for what the search would like to send.
	scarcity []float64
}

func (st state) clone() state {
	return state{st.plan, st.schedule.Clone(), slices.Clone(st.scarcity)}
}

// chain is one course of annealing.
type chain struct {
	state
	in     *instance.Instance
	shape  shape
	seed   random
	rounds int     // begun so far
	work   float64 // done so far, cutting and joining included
	tiles  []tile  // one a worker
}

func newChain(in *instance.Instance, schedule instance.Schedule, seed random) *chain {
	start := state{in.Pack(schedule), schedule, slices.Repeat([]float64{1}, in.Periods)}
	return (&chain{state: start, in: in, shape: shape{maxTileRetailers, max(in.Periods/4, leastSpan), 1}}).fork(seed)
}

func (c *chain) fork(seed random) *chain {
	return &chain{state: c.clone(), in: c.in, shape: c.shape, seed: seed, tiles: make([]tile, parallel.Workers())}
}

// anneal gives every tile its share of the work. It reports false if ctx ended,
// and the state is then of no use.
func (c *chain) anneal(ctx context.Context, under conditions, work float64) bool {
	const workBetweenLooks = 5000
	ok := c.eachTile(ctx, under, func(t *tile) {
		share := int(work * float64(len(t.retailers)*len(t.periods)) / float64(c.in.Cells()))
		for t.work < share && ctx.Err() == nil {
			for until := min(share, t.work+workBetweenLooks); t.work < until; {
				t.move(t.random.below(len(t.retailers)), t.random.below(len(t.periods)))
			}
		}
	})
	if ok && c.in.Fleet > 0 {
		c.updateScarcity()
	}
	return ok
}

func (c *chain) updateScarcity() {
	for s := range c.scarcity {
		sent := 0.0
		for _, got := range c.schedule {
			sent += float64(got[s+1] - got[s])
		}
		if sent > float64(c.in.Fleet)*float64(c.in.Capacity) {
			c.scarcity[s] = min(mostScarcity, c.scarcity[s]*scarcityStep)
		} else {
			c.scarcity[s] = max(1, c.scarcity[s]/scarcityStep)
		}
	}
}

// eachTile cuts the plan into tiles, improves them in parallel and joins them.
func (c *chain) eachTile(ctx context.Context, under conditions, improve func(*tile)) bool {
	in, workers, seed := c.in, len(c.tiles), int64(c.seed)
	c.rounds++
	cutting := derive(seed, c.rounds)
	l := newLayout(in, &cutting, c.shape)
	portions := make([][]portion, in.Periods)
	parallel.For(in.Periods, workers, func(period, _ int) {
		r := derive(seed, c.rounds, 0, period)
		portions[period] = l.divide(in, &c.plan[period], &r)
	})
	areas := l.areas(portions)
	var work atomic.Int64
	parallel.For(len(areas), workers, func(k, worker int) {
		if ctx.Err() != nil {
			return
		}
		t := &c.tiles[worker]
		t.load(in, l, areas[k], c.state, under)
		t.random, t.lot = derive(seed, c.rounds, 1, k), c.shape.lot
		improve(t)
		t.store(areas[k], c.schedule)
		work.Add(int64(t.work))
	})
	if ctx.Err() != nil {
		return false
	}
	joined := make(instance.Plan, in.Periods)
	parallel.For(in.Periods, workers, func(period, _ int) {
		joined[period] = join(portions[period], len(c.plan[period].Vehicles))
	})
	c.plan, c.work = joined, c.work+float64(work.Load())+cuttingWork*float64(in.Cells())
	return true
}
