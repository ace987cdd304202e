package search

// move tries one random change near retailer i and period s, and keeps it by the
// annealing rule. It returns the change in cost, overloads included.
func (t *tile) move(i, s int) float64 {
	t.work++
	t.chosen = t.chosen[:0]
	allowance := t.temperature * t.random.exponential()
	visits, served := t.retailers[i].visits, s
	for served >= 0 && visits[served].units[0] == 0 {
		served--
	}
	var change float64
	var ok bool
	switch kind := t.random.share() * (exchangeWeight + evictWeight + pairWeight + 1); {
	case served < 0 || kind < 1:
		change, ok = t.replanBranch(i, s, allowance)
	case kind < 1+pairWeight:
		change, ok = t.replanPair(i, served, allowance)
	case kind < 1+pairWeight+evictWeight:
		change, ok = t.evict(i, served, allowance)
	default:
		change, ok = t.exchange(i, served, allowance)
	}
	if !ok {
		t.undo()
		return 0
	}
	t.keep()
	return change
}

// replanBranch replans retailer i and a few of its neighbours around period s.
func (t *tile) replanBranch(i, s int, allowance float64) (float64, bool) {
	t.chosen = t.few(i).appendTo(t.chosen)
	t.random.shuffle(t.chosen)
	return t.rebuild(s, allowance)
}

// replanPair replans retailer i's branch together with one that a vehicle nearby
// serves, in period s or next to it, so that the two can trade places.
func (t *tile) replanPair(i, s int, allowance float64) (float64, bool) {
	own := t.few(i)
	t.chosen = own.appendTo(t.chosen)
	first, period, except := len(t.chosen), s, int16(newVehicle)
	if t.random.share() < pairAcross {
		period = t.beside(s)
	} else if t.random.share() > pairAny {
		except = t.retailers[i].visits[s].vehicle[0]
	}
	if slot := t.nearby(&t.periods[period], i, except); slot != newVehicle {
		if j := t.anyStop(&t.periods[period].vehicles[slot]); j >= 0 {
			t.chosen = t.few(j).without(own).appendTo(t.chosen)
		}
	}
	if t.random.share() > pairInTurn {
		first = 0
	}
	t.random.shuffle(t.chosen[:first])
	t.random.shuffle(t.chosen[first:])
	return t.rebuild(s, allowance)
}

// evict bars a subtree's stops on retailer i's vehicle from period s, and may
// lure them to the next or the last. No single retailer would leave, or arrive
// first, because the subtree's road is shared.
func (t *tile) evict(i, s int, allowance float64) (float64, bool) {
	p := &t.periods[s]
	subtree := t.subtree(i, 1+int(t.random.exponential()*evictSize))
	t.chosen = p.vehicles[t.retailers[i].visits[s].vehicle[0]].stops.within(subtree).appendTo(t.chosen)
	t.random.shuffle(t.chosen)
	lure := &t.periods[t.beside(s)]
	if len(t.chosen) > 1 && t.random.share() < lureShare {
		lure.bias = lureBias
	}
	p.bias = barred
	change, ok := t.rebuild(s, allowance)
	p.bias, lure.bias = 1, 1
	return change, ok
}
