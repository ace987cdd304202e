package search

// entry is a visit that was removed or added. A tile's journal of them lets a move be taken back.
type entry struct {
	visit            visit
	retailer, period int32
	added            bool
}

// remove takes away a visit, but leaves retailer.got alone. It returns the
// change in delivery cost.
func (t *tile) remove(i, s int) (change float64) {
	r, p := &t.retailers[i], &t.periods[s]
	v := &r.visits[s]
	t.journal = append(t.journal, entry{visit: *v, retailer: int32(i), period: int32(s)})
	for k := 0; k < 2 && v.units[k] > 0; k++ {
		p.alight(v.vehicle[k], i, v.units[k])
		change -= t.dropCost(p, v.vehicle[k], i, v.units[k])
	}
	if v.full > 0 {
		p.spare += int(v.full)
		change -= float64(v.full) * p.pathCost[r.leaf]
	}
	*v = visit{}
	return change
}

// newVehicle in a visit that is to be added stands for any idle vehicle.
const newVehicle = -1

// add is the reverse of remove, for a period without a visit.
func (t *tile) add(i, s int, v visit) (change float64) {
	r, p := &t.retailers[i], &t.periods[s]
	for k := 0; k < 2 && v.units[k] > 0; k++ {
		if v.vehicle[k] == newVehicle {
			v.vehicle[k] = p.idleSlot()
		}
		change += t.dropCost(p, v.vehicle[k], i, v.units[k])
		p.board(v.vehicle[k], i, v.units[k], t.capacity)
	}
	if v.full > 0 {
		p.spare -= int(v.full)
		change += float64(v.full) * p.pathCost[r.leaf]
	}
	r.visits[s] = v
	t.journal = append(t.journal, entry{visit: v, retailer: int32(i), period: int32(s), added: true})
	return change
}

// keep ends a move, and brings the running totals up to date.
func (t *tile) keep() {
	for k := range t.journal {
		e := &t.journal[k]
		r := &t.retailers[e.retailer]
		// Changes cancel out by the end of the move's window, where this stops.
		for s := int(e.period); s < len(r.visits); s++ {
			v := &r.visits[s]
			got := r.got[s] + v.total(t.capacity)
			if got == r.got[s+1] {
				break
			}
			r.got[s+1] = got
		}
	}
	t.journal = t.journal[:0]
}

// undo takes the move back.
func (t *tile) undo() {
	for k := len(t.journal) - 1; k >= 0; k-- {
		e := &t.journal[k]
		i, p, v := int(e.retailer), &t.periods[e.period], &e.visit
		if e.added {
			for k := 0; k < 2 && v.units[k] > 0; k++ {
				p.alight(v.vehicle[k], i, v.units[k])
			}
			p.spare += int(v.full)
			t.retailers[i].visits[e.period] = visit{}
			continue
		}
		for k := 0; k < 2 && v.units[k] > 0; k++ {
			p.board(v.vehicle[k], i, v.units[k], t.capacity)
		}
		p.spare -= int(v.full)
		t.retailers[i].visits[e.period] = *v
	}
	t.journal = t.journal[:0]
}
