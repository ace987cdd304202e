package importer

import (
	"cmp"
	"slices"

	"replenish/excel/internal/table"
	"replenish/internal/words"
	"replenish/solver/model"
)

// pair is the cost of a unit delivered in one period and used in another.
type pair struct {
	entry
	from, to int
	cost     float64
}

// readPairs reads holding costs given as Retailer, From, To, Cost.
func (r *reader) readPairs(t *table.Table) {
	if !t.Require(t.Sheet, r.Report, retailerTerm, fromTerm, toTerm) {
		return
	}
	name, from, to := r.nameColumn(t, retailerTerm, &r.names), t.Column(fromTerm, r.Report), t.Column(toTerm, r.Report)
	cost, ok := r.valueColumn(t, rateTerm, name.Index, from.Index, to.Index)
	if !ok {
		return
	}
	entries := r.listEntriesOf(t, name, from.Index, cost.Index)
	var labels labelSet
	var pairs []pair
	for _, e := range entries {
		value, stated := r.cost(e.At(cost.Index), "holding cost")
		if !stated {
			value = missing
		}
		if hasFrom, hasTo := r.isLabel(e.At(from.Index)), r.isLabel(e.At(to.Index)); hasFrom && hasTo && e.node != unknownNode {
			pairs = append(pairs, pair{e, labels.add(e.At(from.Index)), labels.add(e.At(to.Index)), value})
		}
	}
	r.readOtherColumns(t, entries, name.Index, from.Index, to.Index, cost.Index)
	if !r.within(t.Sheet.Name, len(labels.cells), maxPeriods, maxPeriods, "period") {
		return
	}
	periodOf := r.matchPeriods(labels.cells)
	byNode := make([][]pair, len(r.sites))
	for _, p := range pairs {
		p.from, p.to = periodOf[p.from], periodOf[p.to]
		switch {
		case p.from == noPeriod || p.to == noPeriod || p.from >= p.to && p.cost == missing:
		case p.from > p.to:
			r.Fault(p.At(from.Index).Ref(), "Swap From and To, or delete the row.", "From (%s) is after To (%s).", r.problem.Periods[p.from], r.problem.Periods[p.to])
		default:
			byNode[p.node] = append(byNode[p.node], p)
		}
	}
	for node, own := range byNode {
		if own != nil {
			r.sites[node].holding = &model.Holding{Table: r.tableOfPairs(own, name.Index, cost.Index)}
		}
	}
	r.holdingUnread = len(r.problem.Periods) == 1 // which has no pairs
}

// missing stands for a blank cost.
const missing = -1

// tableOfPairs makes one retailer's holding table, or gives nil after a fault.
func (r *reader) tableOfPairs(pairs []pair, nameCol, costCol int) [][]float64 {
	pairs = r.distinctPairs(pairs, costCol)
	if !r.hasAllPairs(pairs, nameCol) {
		return nil
	}
	periods := r.problem.Periods
	costs := make([][]float64, len(periods))
	for s := range costs {
		costs[s] = make([]float64, len(periods)-s)
	}
	earlier := make([]*pair, len(periods)) // by period of use, the delivery before the one in hand
	for k, p := range pairs {
		cell := p.At(costCol)
		if p.cost == missing {
			r.Fault(cell.Ref(), "Type the cost.", "The holding cost is missing.")
			continue
		}
		if e := earlier[p.to]; e != nil && nearly(e.cost, p.cost) {
			pairs[k].cost = min(p.cost, e.cost)
		} else if e != nil && e.cost < p.cost {
			r.Fault(e.At(costCol).Ref(), "Correct one of the two: keeping a unit longer cannot cost less.",
				"For use at %s in %s, delivery in %s costs %g, which is cheaper than the later delivery in %s at %g (%s).",
				r.quoted(p.node), periods[p.to], periods[e.from], e.cost, periods[p.from], p.cost, cell.Ref())
		}
		costs[p.from][p.to-p.from], earlier[p.to] = pairs[k].cost, &pairs[k]
	}
	return costs
}

// distinctPairs sorts pairs by delivery and then use, and reports repeats.
func (r *reader) distinctPairs(pairs []pair, costCol int) []pair {
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Or(a.from-b.from, a.to-b.to) })
	distinct := pairs[:1]
	for _, p := range pairs[1:] {
		switch first := distinct[len(distinct)-1]; {
		case first.from != p.from || first.to != p.to:
			distinct = append(distinct, p)
		case first.cost == p.cost:
			r.Warn(p.At(costCol).Ref(), "", "The row repeats %s, so it was skipped.", first.At(costCol).Ref())
		default:
			r.Fault(p.At(costCol).Ref(), "Keep one of the two.", "The same retailer and periods have another cost in %s.", first.At(costCol).Ref())
		}
	}
	return distinct
}

// hasAllPairs reports the first pair of periods that sorted, distinct pairs lack.
func (r *reader) hasAllPairs(pairs []pair, nameCol int) bool {
	periods := r.problem.Periods
	ahead := slices.DeleteFunc(slices.Clone(pairs), func(p pair) bool { return p.from == p.to })
	lacking := len(periods)*(len(periods)-1)/2 - len(ahead)
	if lacking == 0 {
		return true
	}
	from, to := 0, 1
	for _, p := range ahead {
		if p.from != from || p.to != to {
			break
		}
		if to++; to == len(periods) {
			from, to = from+1, from+2
		}
	}
	r.Fault(pairs[0].At(nameCol).Ref(), "Add a row for every pair of periods with From before To.", "%s lacks the holding cost of %s of periods, starting with %s to %s.",
		r.quoted(pairs[0].node), words.Count(lacking, "pair"), periods[from], periods[to])
	return false
}
