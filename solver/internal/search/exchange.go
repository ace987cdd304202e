package search

// exchange moves a branch around retailer i from its vehicle in period s to
// another, and usually one of that vehicle's branches back. Quantities stay.
func (t *tile) exchange(i, s int, allowance float64) (float64, bool) {
	t.work += 2
	p := &t.periods[s]
	a := t.retailers[i].visits[s].vehicle[0]
	b := t.nearby(p, i, a)
	if b == newVehicle || t.random.share() < newShare {
		if b = newVehicle; p.spare <= 0 {
			return 0, false
		}
	}
	t.chosen = p.vehicles[a].stops.within(t.many(i)).appendTo(t.chosen)
	leaving := len(t.chosen)
	if b == newVehicle {
		b = p.idleSlot()
	} else if j := t.anyStop(&p.vehicles[b]); j >= 0 && t.random.share() < swapShare {
		t.chosen = p.vehicles[b].stops.within(t.many(j)).appendTo(t.chosen)
	}
	// Most exchanges overload a vehicle, which is quick to see.
	roomA, roomB := t.room(p, a), t.room(p, b)
	overload := func(moved units) float64 {
		return p.overload(-roomA-moved) - p.overload(-roomA) + (p.overload(moved-roomB) - p.overload(-roomB))
	}
	if overload(t.carried(s, a, t.chosen[:leaving])-t.carried(s, b, t.chosen[leaving:])) > allowance+exchangeHope*p.pathCost[t.retailers[i].leaf] {
		return 0, false
	}
	t.work += len(t.chosen)
	// Overloads halfway go unpriced: at a high price they would drown the routes' costs.
	price, rise, change := p.overloadPrice, p.overloadRise, 0.0
	p.overloadPrice, p.overloadRise = 0, 0
	for _, j := range t.chosen[:leaving] {
		change += t.transfer(j, s, a, b)
	}
	for _, j := range t.chosen[leaving:] {
		change += t.transfer(j, s, b, a)
	}
	p.overloadPrice, p.overloadRise = price, rise
	change += overload(t.room(p, a) - roomA)
	return change, change <= allowance && p.spare >= 0
}

func (t *tile) room(p *period, slot int16) units {
	if int(slot) < len(p.vehicles) {
		return p.vehicles[slot].room
	}
	return t.capacity
}

// carried is what a vehicle brings to some of its stops.
func (t *tile) carried(s int, slot int16, retailers []int) (sum units) {
	for _, i := range retailers {
		v := &t.retailers[i].visits[s]
		sum += v.units[v.dropOn(slot)]
	}
	return sum
}

// transfer moves a retailer's drop from one vehicle to another.
func (t *tile) transfer(i, s int, from, to int16) float64 {
	v := t.retailers[i].visits[s]
	if v.vehicle[v.dropOn(from)] = to; v.units[1] > 0 && v.vehicle[0] == v.vehicle[1] {
		v.units = [2]units{v.units[0] + v.units[1]}
	}
	return t.remove(i, s) + t.add(i, s, v)
}
