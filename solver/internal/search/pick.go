package search

import "math"

// few picks a few retailers around retailer i.
func (t *tile) few(i int) stops {
	return t.around(i, 1+int(t.random.exponential()*fewSize), fewSubtrees)
}

// many picks retailers around retailer i, at any scale.
func (t *tile) many(i int) stops {
	return t.around(i, int(math.Exp(t.random.share()*math.Log(maxTileRetailers))), manySubtrees)
}

func (t *tile) around(i, size int, wholeShare float64) stops {
	if t.random.share() < wholeShare {
		return t.subtree(i, size)
	}
	return t.nearest(i, size)
}

// nearest is the given number of retailers that share most of retailer i's path.
func (t *tile) nearest(i, size int) stops {
	forks, n := &t.retailers[i].forks, len(t.retailers)
	lo, hi := i, i+1
	for hi-lo < min(size, n) {
		if hi == n || lo > 0 && (forks[lo] > forks[hi+1] || forks[lo] == forks[hi+1] && t.random.next()&1 == 0) {
			lo--
		} else {
			hi++
		}
	}
	return between(lo, hi)
}

// subtree is the largest subtree around retailer i that has at most size retailers.
func (t *tile) subtree(i, size int) stops {
	forks, n := &t.retailers[i].forks, len(t.retailers)
	lo, hi := i, i+1
	for lo > 0 || hi < n {
		fork, a, b := max(forks[lo], forks[hi+1]), lo, hi
		for a > 0 && forks[a] >= fork && b-a <= size {
			a--
		}
		for b < n && forks[b+1] >= fork && b-a <= size {
			b++
		}
		if b-a > size {
			break
		}
		lo, hi = a, b
	}
	return between(lo, hi)
}

// beside picks the period before or after s, or s itself at the tile's edge.
func (t *tile) beside(s int) int {
	return min(len(t.periods)-1, max(0, s+1-2*t.random.below(2)))
}

// nearby picks a vehicle other than except, favouring those that come near
// retailer i. It gives newVehicle if there is none.
func (t *tile) nearby(p *period, i int, except int16) int16 {
	best, chosen := -1.0, int16(newVehicle)
	for slot := range p.vehicles {
		if v := &p.vehicles[slot]; v.drops > 0 && int16(slot) != except {
			if score := p.pathCost[v.turnOff(&t.retailers[i])] * (1 + nearbyBlur*t.random.share()); score > best {
				best, chosen = score, int16(slot)
			}
		}
	}
	return chosen
}

// anyStop picks one of a vehicle's stops in the tile, or gives -1.
func (t *tile) anyStop(v *vehicle) int {
	count := v.stops.count()
	if count == 0 {
		return -1
	}
	return v.stops.nth(t.random.below(count))
}
