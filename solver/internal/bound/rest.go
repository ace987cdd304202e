package bound

import (
	"math"

	"replenish/solver/internal/instance"
)

// findRest looks for a residual capacity inequality (Magnanti, Mirchandani and
// Vachani) on a node, over some periods that start with from.
//
// Take any pieces under the node that together fill n vehicles and a rest r of
// another. If the node has Y visits in those periods, they bring at most
// n + r·(Y − n) of those pieces: no more than all when Y > n, and no more than Y
// otherwise. For given periods, the most broken of these takes the pieces whose
// share there exceeds the fraction in Y (Atamtürk and Rajan).
func (s *separator) findRest(node, from int) (best candidate) {
	defer s.forget()
	lp, at := s.lp, s.lp.at(node)
	var visits, load float32
	// Runs from the first period pay most: nothing can have come before them.
	for to := from + 1; to <= min(len(at), from+longestFirstRun); to++ {
		if visits += at[to-1].y.now; from > 0 && (to > from+longestRun || visits > mostRunVisits) {
			break
		}
		load += s.gather(node, to-1)
		whole := float32(int(visits))
		fraction := visits - whole
		if whole == 0 || load <= whole || fraction < 0.01 || fraction > 0.99 {
			continue
		}
		units, brought := s.sumAbove(fraction)
		rest, side := lp.restAndSide(units)
		broken := brought - rest*float64(visits) - side
		if merit := broken * float64(at[from].cost+at[from].link.now) / math.Sqrt(float64(to-from)); broken > leastRestBreach && merit > best.merit {
			best = candidate{cutKey{restCut, node, from, to, units}, fraction, merit}
		}
	}
	return best
}

func (lp *programme) restAndSide(units instance.Units) (rest, side float64) {
	rest = lp.vehicles(units % lp.in.Capacity)
	return rest, float64(units/lp.in.Capacity) * (1 - rest)
}

func (s *separator) buildRest(c candidate) cut {
	result := cut{cutKey: c.cutKey, pieces: s.piecesOf(c)}
	var rest float64
	rest, result.side = s.lp.restAndSide(c.units)
	for period := c.from; period < c.to; period++ {
		result.visits = append(result.visits, weighted{c.node*s.lp.in.Periods + period, rest})
	}
	return result
}
