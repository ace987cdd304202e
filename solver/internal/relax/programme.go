package relax

import (
	"replenish/solver/internal/instance"
	"replenish/solver/internal/lpsolve"
)

// programme is the linear programme on the x that the demands reach so far.
// The x are its first variables, and the demands' rows its first rows.
type programme struct {
	lpsolve.Model
	in      *instance.Instance
	demands []demand
	shares  []share
	money   float64 // the cost that the model counts as 1
	loadRow [][]int // by period, then node; 0 where there is none
}

// share is an x.
type share struct{ demand, period int }

// formulate states the paper's constraints with fewer rows:
//
//	(1) Σ_s x[i,s,t] = 1
//	(2) x[i,s,t] ≤ y[i,s] at the leaf only, and y[child,s] ≤ y[parent,s]
//	(3) Σ (d[i,t]/U) x[i,s,t] ≤ y[j,s], unless those d sum to at most U
func formulate(in *instance.Instance, demands []demand) *programme {
	lp := &programme{in: in, demands: demands, loadRow: make([][]int, in.Periods)}
	byPeriod := make([][]int, in.Periods)
	for k, d := range demands {
		row := lpsolve.Row{Relation: lpsolve.Equal, Side: 1}
		for s := d.from; s <= int(d.Due); s++ {
			if in.Open(d.retailer, s) {
				x := lp.variable(in.Retailers[d.retailer].Early(d.Piece, s))
				lp.shares, byPeriod[s] = append(lp.shares, share{k, s}), append(byPeriod[s], x)
				row.Terms = append(row.Terms, lpsolve.Term{Variable: x, Factor: 1})
			}
		}
		lp.Rows = append(lp.Rows, row)
	}
	for s, xs := range byPeriod {
		lp.addVisits(s, xs)
	}
	lp.normalise()
	return lp
}

func (lp *programme) variable(cost float64) int {
	lp.Costs = append(lp.Costs, cost)
	return len(lp.Costs) - 1
}

// atMost adds the row: the terms' sum ≤ the variable.
func (lp *programme) atMost(variable int, terms ...lpsolve.Term) {
	lp.Rows = append(lp.Rows, lpsolve.Row{Terms: append(terms, lpsolve.Term{Variable: variable, Factor: -1}), Relation: lpsolve.AtMost})
}

// addVisits adds a period's y and rows, given its x in retailer order.
func (lp *programme) addVisits(period int, xs []int) {
	in := lp.in
	lp.loadRow[period] = make([]int, len(in.Nodes))
	firstX := make([]int, len(in.Retailers)+1)
	for _, x := range xs {
		firstX[lp.demands[lp.shares[x].demand].retailer+1]++
	}
	for i := range in.Retailers {
		firstX[i+1] += firstX[i]
	}
	y := make([]int, len(in.Nodes))
	for j, node := range in.Nodes {
		under := xs[firstX[node.FirstRetailer]:firstX[node.EndRetailer]]
		if len(under) == 0 {
			continue
		}
		y[j] = lp.variable(in.NodeCost[period][j])
		if j > 0 {
			lp.atMost(y[node.Parent], lpsolve.Term{Variable: y[j], Factor: 1})
		} else if in.Fleet > 0 {
			lp.Rows = append(lp.Rows, lpsolve.Row{Terms: []lpsolve.Term{{Variable: y[j], Factor: 1}}, Relation: lpsolve.AtMost, Side: float64(in.Fleet)})
		}
		load, most := make([]lpsolve.Term, len(under), len(under)+1), 0.0
		for k, x := range under {
			load[k] = lpsolve.Term{Variable: x, Factor: in.Vehicles(lp.demands[lp.shares[x].demand].Size)}
			most += load[k].Factor
			if node.IsLeaf() && load[k].Factor <= 1 {
				lp.atMost(y[j], lpsolve.Term{Variable: x, Factor: 1})
			}
		}
		if most > 1 {
			lp.loadRow[period][j] = len(lp.Rows)
			lp.atMost(y[j], load...)
		}
	}
}

// normalise counts money in the mean cost of a node, so that cents and millions
// look alike to lp_solve.
func (lp *programme) normalise() {
	for _, costs := range [][]float64{lp.Costs[len(lp.shares):], lp.Costs, {1}} {
		for _, cost := range costs {
			lp.money += cost / float64(len(costs))
		}
		if lp.money > 0 {
			break
		}
	}
	for v := range lp.Costs {
		lp.Costs[v] /= lp.money
	}
}

// widen extends each demand back to the earliest x whose reduced cost is below
// 0, and reports whether there was any. If none is, the optimum stands for the
// whole programme. Since another round costs far more than a few more x, it
// then also takes in those that come near.
func (lp *programme) widen(optimum *lpsolve.Solution) bool {
	in := lp.in
	toll := make([][]float64, in.Periods)
	for s := range toll {
		toll[s] = make([]float64, len(in.Nodes))
		for j, node := range in.Nodes {
			if j > 0 {
				toll[s][j] = toll[s][node.Parent]
			}
			if row := lp.loadRow[s][j]; row > 0 {
				toll[s][j] -= optimum.Duals[row] * lp.money
			}
		}
	}
	extend := func(margin float64) (extended bool) {
		for k := range lp.demands {
			d := &lp.demands[k]
			r, price := &in.Retailers[d.retailer], margin*optimum.Duals[k]*lp.money-1e-9*lp.money
			// Prices on too narrow a programme run high, so grow by steps.
			limit := max(int(d.First), d.from-max(2, int(d.Due)-d.from+1))
			for s := d.from - 1; s >= int(d.First) && r.Early(d.Piece, s) < price; s-- {
				if in.Open(d.retailer, s) && r.Early(d.Piece, s)+toll[s][r.Leaf]*in.Vehicles(d.Size) < price {
					d.from, extended = s, true
					if s <= limit {
						break
					}
				}
			}
		}
		return extended
	}
	if !extend(1) {
		return false
	}
	extend(1.15)
	return true
}
