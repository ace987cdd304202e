package search

// planner is the scratch space of replan.
type planner struct {
	labels []label
	steps  []step
	offers []offer
}

// label is one way to make the deliveries from some period to the window's end.
type label struct {
	got  units // what must have been delivered before that period
	cost float64
	step int32 // its first delivery, or -1
}

// step is one delivery of a label.
type step struct {
	visit  visit
	period int32
	next   int32
}

// extend makes the label that delivers v in period s, ahead of l's deliveries.
func (pl *planner) extend(l label, s int, v visit, got units, cost float64) label {
	pl.steps = append(pl.steps, step{v, int32(s), l.step})
	return label{got, cost, int32(len(pl.steps) - 1)}
}

// replan gives retailer i, which has no visits in the window, the cheapest
// deliveries that the vehicles there offer, and returns their cost with holding.
// It fails if none seem to cost less than budget. Roads that other retailers
// could share count weight times their cost in the choice.
//
// Once the vehicles are chosen it is best to deliver as late as they allow. So
// a dynamic programme runs backwards through time, and in each period either
// skips, delivers all that the earlier periods do not need, or fills a vehicle
// and leaves the rest to an earlier one.
func (t *tile) replan(i int, w window, budget, weight float64) (float64, bool) {
	r, pl := &t.retailers[i], &t.planner
	t.work += w.to - w.from
	// Noise can lower a cost, and this head start keeps every cost above 0.
	headStart := t.noise * float64(w.to-w.from)
	budget += headStart
	start := r.got[w.from]
	labels := pl.labels[:0]
	labels = append(labels, label{got: r.got[w.to], cost: headStart, step: -1})
	pl.steps = pl.steps[:0]
	for s := w.to - 1; s >= w.from; s-- {
		floor, ceiling := max(r.need[s], start), r.most[s]
		labels = t.deliver(r, s, labels, floor, weight)
		pl.labels = labels
		// A label pays only for stock above floor; all pay alike for the rest.
		limit, rate := budget, 0.0
		if last := &labels[len(labels)-1]; last.got == floor {
			limit = min(limit, last.cost)
		}
		switch {
		case s == w.from:
			ceiling = start
		case r.rate != nil:
			rate = r.rate[s-1]
			budget -= rate * float64(floor-r.need[s])
		default:
			common := t.carrying(r, s-1, floor)
			budget -= common
			for k := range labels {
				labels[k].cost += t.carrying(r, s-1, labels[k].got) - common
			}
			t.work += len(labels)
		}
		kept := 0
		for _, l := range labels {
			l.cost += rate * float64(l.got-floor)
			labels[kept] = l
			kept += one(l.cost <= limit) & one(l.got <= ceiling)
		}
		if labels = labels[:kept]; kept == 0 {
			return 0, false
		}
	}
	return t.follow(i, w, labels[len(labels)-1].step), true
}

// follow makes the deliveries from a step on, and returns their exact cost.
func (t *tile) follow(i int, w window, at int32) (cost float64) {
	r, steps := &t.retailers[i], t.planner.steps
	got := r.got[w.from]
	for s := w.from; s < w.to; s++ {
		if at >= 0 && int(steps[at].period) == s {
			v := steps[at].visit
			if at = steps[at].next; at >= 0 && int(steps[at].period) == s {
				v.full, at = steps[at].visit.full, steps[at].next
			}
			cost, got = cost+t.add(i, s, v), got+v.total(t.capacity)
		}
		if s < w.to-1 {
			cost += t.carrying(r, s, got)
		}
	}
	return cost
}
