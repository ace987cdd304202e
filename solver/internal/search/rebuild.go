package search

// window is a run of periods, from the first up to the second.
type window struct{ from, to int }

// removal is a retailer whose deliveries in a window are to be replanned.
type removal struct {
	window
	least float64 // a guess at the least that its new deliveries will cost
}

// rebuild removes the chosen retailers' deliveries around period s and replans
// them one by one. It returns the change in cost, and fails as soon as that is
// unlikely to stay within allowance.
func (t *tile) rebuild(s int, allowance float64) (change float64, ok bool) {
	t.work += 1 + 2*len(t.chosen)
	length := 1 + int(t.random.exponential()*windowLots*t.lot)
	from := s - t.random.below(length)
	ahead := 0.0
	for k, i := range t.chosen {
		var saved float64
		t.removals[k], saved = t.clearWindow(i, window{max(0, from-1), min(len(t.periods), from+length)})
		change, ahead = change-saved, ahead+t.removals[k].least
	}
	// The first retailers may see shared roads cheaper, as the rest can follow them.
	firstWeight := 1.0
	if t.random.share() < pioneerRate {
		firstWeight = t.random.share()
	}
	for k, i := range t.chosen {
		weight := 1 - (1-firstWeight)*float64(len(t.chosen)-1-k)/float64(max(1, len(t.chosen)-1))
		ahead -= t.removals[k].least
		cost, ok := t.replan(i, t.removals[k].window, allowance-change-ahead+t.noise, weight)
		if change += cost; !ok || change+ahead > allowance {
			return 0, false
		}
	}
	return change, true
}

// clearWindow removes a retailer's visits in a window, and returns what that saves.
// The window first grows to the visits on either side, since the one before must
// be free to bring more or less.
func (t *tile) clearWindow(i int, w window) (removal, float64) {
	r := &t.retailers[i]
	for w.from > 0 && r.visits[w.from].empty() {
		w.from--
	}
	for w.to < len(t.periods) && r.visits[w.to].empty() {
		w.to++
	}
	var delivery, lastLeg, holding float64
	for s := w.from; s < w.to; s++ {
		if !r.visits[s].empty() {
			delivery -= t.remove(i, s)
			lastLeg += t.periods[s].pathCost[r.leaf] - t.periods[s].pathCost[r.fork]
		}
		if s < w.to-1 {
			holding += t.carrying(r, s, r.got[s+1])
		}
	}
	return removal{w, leastCostShare * (lastLeg + holding)}, delivery + holding
}
