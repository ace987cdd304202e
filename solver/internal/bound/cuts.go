package bound

import (
	"cmp"
	"context"
	"math"
	"slices"

	"replenish/solver/internal/instance"
)

// cut is a residual capacity inequality (Magnanti, Mirchandani and Vachani) on
// a node over a run of periods.
//
// Take any pieces under the node that together fill n vehicles and a rest r of
// another. If the node has Y visits in those periods, they bring at most
// n + r·(Y − n) of those pieces: all of them when Y > n, and Y otherwise. This
// holds for every whole Y but not in between, where the programme likes to be.
type cut struct {
	node     int
	from, to int // periods
	pieces   []int32
	units    instance.Units // of the pieces
	rest     float64        // r
	side     float64        // n·(1 − r)

	terms []term
	price variable
	step  float32
}

// term is a share that a cut counts.
type term struct {
	share int32
	load  float32
}

// locate finds the cut's terms in the current windows.
func (c *cut) locate(lp *programme) {
	c.terms = c.terms[:0]
	for _, k := range c.pieces {
		p := &lp.pieces[k]
		for s := max(p.from, int32(c.from)); s < min(p.Due+1, int32(c.to)); s++ {
			c.terms = append(c.terms, term{p.first + s - p.from, p.load})
		}
	}
}

// renewCuts drops the cuts that have no price, and adds those that the current
// point breaks most, while the cuts' terms number at most room.
func (lp *programme) renewCuts(ctx context.Context, room int) (work int) {
	type key struct {
		node, from, to int
		units          instance.Units
	}
	lp.cuts = slices.DeleteFunc(lp.cuts, func(c cut) bool { return c.price.now == 0 })
	present := make(map[key]bool, len(lp.cuts))
	for _, c := range lp.cuts {
		present[key{c.node, c.from, c.to, c.units}] = true
		room -= len(c.terms)
	}
	if room <= 0 {
		return 0
	}
	s := newSeparator(lp)
	var found []candidate
	for j, node := range lp.in.Nodes {
		if node.EndRetailer-node.FirstRetailer > mostCutRetailers || ctx.Err() != nil {
			continue
		}
		for from := range lp.in.Periods {
			if c := s.best(j, from); c.merit > 0 && !present[key{j, from, c.to, c.units}] {
				found = append(found, c)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(b.merit, a.merit) })
	for _, c := range found[:(len(found)*int(P.Keep)+99)/100] {
		lp.cuts = append(lp.cuts, s.make(c))
		if room -= len(lp.cuts[len(lp.cuts)-1].terms); room <= 0 {
			break
		}
	}
	return s.work
}

const mostCutRetailers = 256

// candidate is a broken cut, without its pieces.
type candidate struct {
	node, from, to int
	units          instance.Units
	threshold      float32
	merit          float64
}

// separator finds broken cuts. For given periods the most broken one takes the
// pieces whose share there exceeds the fraction in Y (Atamtürk and Rajan).
type separator struct {
	lp *programme
	// deliveries lists by period, in piece order, the shares above 0; those of
	// retailer i begin at first[i].
	deliveries [][]delivery
	first      [][]int32
	taken      []float32 // by piece: its share in the periods gathered
	touched    []int32   // the pieces with such a share
	work       int
}

type delivery struct {
	piece int32
	share float32
}

func newSeparator(lp *programme) *separator {
	periods := lp.in.Periods
	s := &separator{lp: lp, deliveries: make([][]delivery, periods), first: make([][]int32, periods), taken: make([]float32, len(lp.pieces))}
	for i := range len(lp.in.Retailers) + 1 {
		for t := range periods {
			s.first[t] = append(s.first[t], int32(len(s.deliveries[t])))
		}
		for k := lp.firstPiece[i]; i < len(lp.in.Retailers) && k < lp.firstPiece[i+1]; k++ {
			p := &lp.pieces[k]
			for n, x := range lp.window(p) {
				if t := int(p.from) + n; x.x.now > 0 {
					s.deliveries[t] = append(s.deliveries[t], delivery{int32(k), x.x.now})
				}
			}
		}
	}
	return s
}

// gather adds a period's deliveries under a node to taken, and returns their load.
func (s *separator) gather(node, period int) (load float32) {
	n, first := &s.lp.in.Nodes[node], s.first[period]
	deliveries := s.deliveries[period][first[n.FirstRetailer]:first[n.EndRetailer]]
	for _, d := range deliveries {
		if s.taken[d.piece] == 0 {
			s.touched = append(s.touched, d.piece)
		}
		s.taken[d.piece] += d.share
		load += d.share * s.lp.pieces[d.piece].load
	}
	s.work += 1 + len(deliveries)
	return load
}

func (s *separator) forget() {
	for _, k := range s.touched {
		s.taken[k] = 0
	}
	s.touched = s.touched[:0]
}

// best is the most promising cut on a node that starts in a period. Its merit
// is 0 if none is broken.
func (s *separator) best(node, from int) candidate {
	defer s.forget()
	lp, best := s.lp, candidate{node: node, from: from}
	at := lp.at(node)
	var visits, load float32
	for to := from + 1; to <= min(len(at), from+int(P.Span)); to++ {
		if visits += at[to-1].y.now; visits > float32(P.MostY) {
			break
		}
		load += s.gather(node, to-1)
		whole := float32(int(visits))
		fraction := visits - whole
		if whole == 0 || load <= whole || fraction < 0.01 || fraction > 0.99 {
			continue
		}
		var units instance.Units
		var brought, squares float32
		for _, k := range s.touched {
			if p := &lp.pieces[k]; s.taken[k] > fraction {
				units, brought, squares = units+p.Size, brought+p.load*s.taken[k], squares+p.load*p.load
			}
		}
		s.work += len(s.touched)
		rest, side := lp.restAndSide(units)
		broken := float64(brought) - rest*float64(visits) - side
		merit := broken * float64(at[from].cost+at[from].link.now) / math.Pow(float64(to-from), P.LenPow) / math.Pow(rest*rest+float64(squares), P.NormPow)
		if broken > P.Broken && merit > best.merit {
			best.to, best.units, best.threshold, best.merit = to, units, fraction, merit
		}
	}
	return best
}

func (lp *programme) restAndSide(units instance.Units) (rest, side float64) {
	rest = lp.vehicles(units % lp.in.Capacity)
	return rest, float64(units/lp.in.Capacity) * (1 - rest)
}

func (s *separator) make(c candidate) cut {
	defer s.forget()
	result := cut{node: c.node, from: c.from, to: c.to}
	for period := c.from; period < c.to; period++ {
		s.gather(c.node, period)
	}
	for _, k := range s.touched {
		if s.taken[k] > c.threshold {
			result.pieces, result.units = append(result.pieces, k), result.units+s.lp.pieces[k].Size
		}
	}
	slices.Sort(result.pieces)
	result.rest, result.side = s.lp.restAndSide(result.units)
	result.locate(s.lp)
	return result
}
