package bound

import "slices"

// sharing divides each node's cost in each period so that the parts never add
// up to more than it. Its figures are in the problem's money.
type sharing struct {
	fixed    []float64 // by node, then period; at a leaf, the charge for a delivery
	pathToll []float64 // by node, then period: the tolls from the depot, per vehicle
	cutSum   []float64 // by share: the cuts' prices, per vehicle
	credit   float64   // what the cuts and the fleet give back
}

// share turns the programme's prices, which need not add up, into a sharing.
// From the depot down, a node's cost and what its parent passed on go to its
// cuts, its toll and its children in the proportions that the prices ask for.
func (lp *programme) share(sh *sharing) {
	in, periods := lp.in, lp.in.Periods
	sh.fixed, sh.pathToll, sh.cutSum, sh.credit = zeroed(sh.fixed, len(lp.sites)), zeroed(sh.pathToll, len(lp.sites)), zeroed(sh.cutSum, len(lp.shares)), 0
	slices.SortStableFunc(lp.cuts, func(a, b cut) int { return a.node - b.node })
	cuts, asked, granted := lp.cuts, make([]float64, periods), make([]float64, periods)
	for j, node := range in.Nodes {
		at, supply, toll := lp.at(j), sh.fixed[j*periods:][:periods], sh.pathToll[j*periods:][:periods]
		for s := range asked {
			supply[s] += in.NodeCost[s][j]
			if asked[s] = float64(at[s].toll.now); node.IsLeaf() {
				asked[s] += float64(max(0, at[s].claims))
			}
		}
		for child := j + 1; child < node.End; child = in.Nodes[child].End {
			for s, below := 0, lp.at(child); s < periods; s++ {
				asked[s] += float64(below[s].link.now)
			}
		}
		own := 0
		for own < len(cuts) && cuts[own].node == j {
			own++
		}
		copy(granted, asked)
		for _, c := range cuts[:own] {
			for s := c.from; s < c.to; s++ {
				granted[s] += float64(c.price.now) * c.rest
			}
		}
		for s, all := range granted {
			// Where the whole fleet is out, a vehicle is worth more than it costs.
			if extra := all*lp.money - supply[s]; j == 0 && extra > 0 && at[s].y.now >= lp.fleet {
				supply[s] += extra
				sh.credit += extra * float64(in.Fleet)
			}
			if granted[s] = lp.money; all*lp.money > supply[s] {
				granted[s] = supply[s] / all
			}
		}
		for _, c := range cuts[:own] {
			price := float64(c.price.now) * slices.Min(granted[c.from:c.to])
			sh.credit += price * c.side
			for s := c.from; s < c.to; s++ {
				supply[s] = max(0, supply[s]-price*c.rest)
			}
			for _, term := range c.terms {
				sh.cutSum[term.share] += price
			}
		}
		cuts = cuts[own:]
		for s := range toll {
			mine := float64(at[s].toll.now) * granted[s]
			supply[s], asked[s] = max(0, supply[s]-mine), asked[s]-float64(at[s].toll.now)
			if toll[s] = mine; j > 0 {
				toll[s] += sh.pathToll[node.Parent*periods+s]
			}
		}
		for child := j + 1; child < node.End; child = in.Nodes[child].End {
			below, passed := lp.at(child), sh.fixed[child*periods:][:periods]
			even := float64(in.Nodes[child].EndRetailer-in.Nodes[child].FirstRetailer) / float64(node.EndRetailer-node.FirstRetailer)
			for s := range passed {
				if passed[s] = supply[s] * even; asked[s] > 1e-6*float64(1+at[s].toll.now) {
					passed[s] = supply[s] * float64(below[s].link.now) / asked[s]
				}
			}
		}
	}
}

func zeroed(old []float64, length int) []float64 {
	values := slices.Grow(old[:0], length)[:length]
	clear(values)
	return values
}
