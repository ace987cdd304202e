package search

import (
	"cmp"
	"math"
	"slices"
)

// offer is a vehicle that could take a drop.
type offer struct {
	cost    float64
	room    units
	full    choice // noChoice if it has no room, else 0
	vehicle int16
}

// deliver adds the labels that deliver in period s, where earlier periods must
// bring at least floor. Only the last label may be down to floor, before and after.
func (t *tile) deliver(r *retailer, s int, labels []label, floor units, weight float64) []label {
	p, pl := &t.periods[s], &t.planner
	if weight *= p.bias; !(p.pathCost[r.leaf]+weight <= math.MaxFloat64) {
		return labels // closed or barred
	}
	var most units
	for k := range labels {
		most = max(most, labels[k].got-floor)
	}
	if most >= t.capacity {
		labels = t.sendFull(r, s, labels, floor)
	}
	settled := label{got: floor, cost: math.Inf(1)}
	if last := len(labels) - 1; labels[last].got == floor {
		if last == 0 {
			return labels
		}
		settled, labels = labels[last], labels[:last]
	}

	// whole delivers all that a label has left, and part as much as fits.
	offers, whole, part := t.offers(r, p, most, weight), noChoice, noChoice
	t.work += (len(p.vehicles) + len(offers)*len(labels)) / 8
	price, rise, carry, tried := p.overloadPrice, p.overloadRise, carryGuess*t.carryingOneMore(r, max(0, s-1), floor), labels[:min(len(labels), mostLabels)]
	for n := range offers {
		o := &offers[n]
		fits, mayLack := floor+o.room, o.vehicle == newVehicle && most >= t.capacity
		for k := range tried {
			if mayLack && t.usedUpFleet(tried[k], s) {
				continue
			}
			excess, cost := float64(max(0, tried[k].got-fits)), tried[k].cost+o.cost
			whole = min(whole, choose(cost+excess*(price+rise*excess), n, k))
			part = min(part, choose(cost+excess*carry, n, k)|o.full)
		}
	}
	if whole.cost() < settled.cost {
		l := labels[whole.label()]
		settled = pl.extend(l, s, visit{units: [2]units{l.got - floor}, vehicle: [2]int16{offers[whole.offer()].vehicle}}, floor, whole.cost())
	}
	if part.cost() < settled.cost {
		l, o := labels[part.label()], &offers[part.offer()]
		if rest, cost := l.got-floor-o.room, l.cost+o.cost; rest > 0 && o.vehicle != newVehicle {
			labels = append(labels, pl.extend(l, s, visit{units: [2]units{o.room}, vehicle: [2]int16{o.vehicle}}, floor+rest, cost))
			for n := range offers {
				if other := &offers[n]; other != o && rest <= other.room && cost+other.cost < settled.cost &&
					(other.vehicle != newVehicle || !t.usedUpFleet(l, s)) {
					settled = pl.extend(l, s, visit{units: [2]units{o.room, rest}, vehicle: [2]int16{o.vehicle, other.vehicle}}, floor, cost+other.cost)
				}
			}
		}
	}
	if settled.cost <= math.MaxFloat64 {
		labels = append(labels, settled)
	}
	return labels
}

// usedUpFleet reports whether a label sends all of a period's spare vehicles full.
func (t *tile) usedUpFleet(l label, s int) bool {
	if l.step < 0 {
		return false
	}
	first := &t.planner.steps[l.step]
	return int(first.period) == s && int(first.visit.full) == t.periods[s].spare
}

// offers lists the vehicles of a period that are worth trying for a drop of up to most.
func (t *tile) offers(r *retailer, p *period, most units, weight float64) []offer {
	fork := p.pathCost[r.fork]
	lastLeg := p.pathCost[r.leaf] - fork + t.noise*(t.random.share()-0.5)
	offers := resize(t.planner.offers, len(p.vehicles)+1)
	t.planner.offers = offers
	// An overloaded vehicle charges more for each unit; this guesses how many there will be.
	steeper := p.overloadRise * float64(most) * excessGuess
	count, limit := 0, noChoice // limit is the least cost of dropping most
	for slot := range p.vehicles {
		v, o := &p.vehicles[slot], &offers[count]
		over := max(0, -v.room)
		o.cost = lastLeg + weight*(fork-p.pathCost[min(r.fork, v.turnOff(r))]) + steeper*float64(over)
		o.room, o.vehicle, o.full = v.room+over, int16(slot), choice((v.room-1)>>63)&noChoice
		if v.drops > 0 {
			limit = min(limit, choose(t.noise+o.cost+p.overload(most-o.room), 0, 0))
			count++
		}
	}
	if p.spare > 0 {
		offers[count] = offer{cost: lastLeg + weight*fork, room: t.capacity, vehicle: newVehicle}
		count++
	}
	kept := 0
	for _, o := range offers[:count] {
		offers[kept] = o
		kept += one(choose(t.noise+o.cost, 0, 0) <= limit)
	}
	return offers[:kept]
}

// sendFull adds the labels that send as many full vehicles as they can. Fewer
// can be better where an earlier period is cheaper, so one label tries that too:
// as few as the store's room allows, or a random number.
func (t *tile) sendFull(r *retailer, s int, labels []label, floor units) []label {
	p, tries := &t.periods[s], t.random.below(2*len(labels))
	send := func(l label, count units) label {
		return t.planner.extend(l, s, visit{full: int32(count)}, l.got-count*t.capacity, l.cost+float64(count)*p.pathCost[r.leaf])
	}
	for k, l := range labels {
		count := min((l.got-floor)/t.capacity, units(p.spare))
		if count > 0 {
			labels = append(labels, send(l, count))
		}
		if count > 1 && k == tries {
			fewer := 1 + units(t.random.below(int(count-1)))
			if least := (l.got - r.most[s] + t.capacity - 1) / t.capacity; least < count && least > fewer {
				fewer = least
			}
			labels = append(labels, send(l, fewer))
		}
	}
	// Drop each label that leaves more to deliver than another at no less cost.
	slices.SortFunc(labels, func(a, b label) int { return cmp.Or(cmp.Compare(a.got, b.got), cmp.Compare(a.cost, b.cost)) })
	kept := 1
	for _, l := range labels[1:] {
		if l.cost < labels[kept-1].cost {
			labels[kept] = l
			kept++
		}
	}
	slices.Reverse(labels[:kept])
	t.work += kept
	return labels[:kept]
}
