package bound

import "replenish/solver/internal/instance"

// findCover looks for a flow cover inequality (Padberg, Van Roy and Wolsey) on
// the vehicles that pass a node in a period.
//
// Take any pieces under the node that together exceed one vehicle by some
// excess. A vehicle that passes a branch by, where that branch has more of them
// than the excess, falls short of a full load of those pieces by the difference.
// These shortfalls add up over branches, and over vehicles.
func (s *separator) findCover(node, period int) (best candidate) {
	lp, in := s.lp, s.lp.in
	here := &lp.at(node)[period]
	if visits := here.y.now; in.Nodes[node].IsLeaf() || visits < 0.05 || visits > mostCoverVisits {
		return best
	}
	// Only vehicles that are nearly full can break a cover.
	var load float32
	for _, d := range s.through(node, period) {
		load += d.share * lp.pieces[d.piece].load
	}
	for part := float32(firstPart); part < lastPart && load > leastCoverFill*here.y.now; part += partStep {
		threshold := part * min(1, here.y.now)
		units, brought := s.sumUnder(node, period, threshold)
		excess := units - in.Capacity
		if excess <= 0 {
			break
		}
		for j := node + 1; j < in.Nodes[node].End; j++ {
			if s.under[j] > excess {
				brought += lp.vehicles(s.under[j]-excess) * float64(lp.at(in.Nodes[j].Parent)[period].y.now-lp.at(j)[period].y.now)
			}
		}
		broken := brought - float64(here.y.now)
		if merit := coverMerit * broken * float64(here.cost+here.link.now); broken > leastCoverBreach && merit > best.merit {
			best = candidate{cutKey{coverCut, node, period, period + 1, units}, threshold, merit}
		}
	}
	return best
}

// sumUnder sets under to the size, in each subtree, of the pieces whose share
// exceeds threshold. It returns their whole size and what they get.
func (s *separator) sumUnder(node, period int, threshold float32) (units instance.Units, load float64) {
	nodes := s.lp.in.Nodes
	clear(s.under[node:nodes[node].End])
	for _, d := range s.through(node, period) {
		if p := &s.lp.pieces[d.piece]; d.share > threshold {
			s.under[p.leaf] += p.Size
			load += float64(p.load * d.share)
		}
	}
	for j := nodes[node].End - 1; j > node; j-- {
		s.under[nodes[j].Parent] += s.under[j]
	}
	s.work += nodes[node].End - node
	return s.under[node], load
}

// buildCover gives each node its own shortfall less its children's. At the top
// the shortfall is a whole vehicle.
func (s *separator) buildCover(c candidate) cut {
	in, result := s.lp.in, cut{cutKey: c.cutKey, pieces: s.piecesOf(c)}
	s.sumUnder(c.node, c.from, c.threshold)
	shortfall := func(j int) instance.Units { return max(0, s.under[j]-(c.units-in.Capacity)) }
	for j := c.node; j < in.Nodes[c.node].End; j++ {
		own := shortfall(j)
		for child := j + 1; child < in.Nodes[j].End; child = in.Nodes[child].End {
			own -= shortfall(child)
		}
		if own > 0 {
			result.visits = append(result.visits, weighted{j*in.Periods + c.from, s.lp.vehicles(own)})
		}
	}
	return result
}
