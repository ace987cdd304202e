package instance

import "replenish/solver/model"

// Retailer is the corridor for one retailer's deliveries. Need, Most and Used
// are running totals with one entry more than there are periods: entry t covers
// the periods before t.
type Retailer struct {
	Index int // in Problem.Retailers
	Leaf  int // in Instance.Nodes

	Need []Units // least that must have been delivered
	Most []Units // most that can have been delivered, never above the last Need
	Used []Units // demand less opening stock

	holding *model.Holding
	summed  []float64 // running total of holding.PerPeriod
	perUnit float64
}

func (in *Instance) newRetailer(index int) Retailer {
	source, n := &in.Problem.Retailers[index], in.Periods+1
	totals := make([]Units, 3*n)
	r := Retailer{
		Index: index, Need: totals[:n:n], Most: totals[n : 2*n : 2*n], Used: totals[2*n:],
		holding: &source.Holding, perUnit: in.PerUnit,
	}
	safety := in.roundDown(source.SafetyStock)
	r.Used[0] = -in.roundUp(source.OpeningStock, 2*maxTotal)
	for t, demand := range source.Demand {
		r.Used[t+1] = r.Used[t] + in.roundDown(demand)
		r.Need[t+1] = max(0, r.Used[t+1]+safety)
	}
	for t := range in.Periods {
		r.Most[t+1] = r.Total()
		if source.StorageLimit != nil {
			r.Most[t+1] = min(r.Total(), max(0, r.Used[t]+in.roundUp(*source.StorageLimit, 4*maxTotal)))
		}
	}
	if source.Holding.Table == nil && source.Holding.PerPeriod != nil {
		r.summed = make([]float64, n)
		for t, rate := range source.Holding.PerPeriod {
			r.summed[t+1] = r.summed[t] + rate
		}
	}
	return r
}

// Total is all that the retailer must receive.
func (r *Retailer) Total() Units { return r.Need[len(r.Need)-1] }

// HasTable reports whether the holding cost is a general table, for which Rate
// does not apply.
func (r *Retailer) HasTable() bool { return r.holding.Table != nil }

// Rate is the cost of carrying one of Units out of a period, unless HasTable.
func (r *Retailer) Rate(period int) float64 {
	if r.summed != nil {
		return r.holding.PerPeriod[period] / r.perUnit
	}
	return r.holding.Rate / r.perUnit
}

// Carrying is the holding cost, beyond Instance.BaseCost, of having received
// got by the end of a period, where Need ≤ got ≤ Total. Summed over the periods
// it is a plan's holding cost in all three forms: under first in, first out, a
// unit's table cost is the sum of what each period of delay would save.
func (r *Retailer) Carrying(period int, got Units) float64 {
	at := r.Need[period+1]
	if !r.HasTable() {
		return r.Rate(period) * float64(got-at)
	}
	table, cost := r.holding.Table, 0.0
	for used := period + 1; at < got; used++ {
		upTo := got
		if used < len(table)-1 {
			upTo = min(got, r.Used[used+1])
		}
		if upTo > at {
			cost += float64(upTo-at) * (table[period][used-period] - table[period+1][used-period-1])
			at = upTo
		}
	}
	return cost / r.perUnit
}

// Piece is a run of a retailer's units that have the same delivery window and
// the same holding cost. In a plain problem it is one period's demand.
type Piece struct {
	Size  Units
	First int32 // earliest period in which the store has room for it
	Due   int32 // latest period for its delivery
	used  int32
}

// Pieces appends the retailer's pieces, in first-in order. A plan keeps the
// stock rules exactly when it can deliver each piece inside its window.
func (r *Retailer) Pieces(pieces []Piece) []Piece {
	last := len(r.Need) - 2
	first, due, used := 0, 0, 0
	for at := Units(0); at < r.Total(); {
		for r.Need[due+1] <= at {
			due++
		}
		for first < due && r.Most[first+1] <= at {
			first++
		}
		end := r.Need[due+1]
		if r.Most[first+1] > at {
			end = min(end, r.Most[first+1])
		}
		if r.HasTable() {
			for used < last && r.Used[used+1] <= at {
				used++
			}
			if used < last {
				end = min(end, r.Used[used+1])
			}
		}
		pieces = append(pieces, Piece{Size: end - at, First: int32(first), Due: int32(due), used: int32(used)})
		at = end
	}
	return pieces
}

// Early is the holding cost of delivering a whole piece in a period instead of
// when it is due. It never rises with the period.
func (r *Retailer) Early(piece Piece, period int) float64 {
	due, quantity := int(piece.Due), float64(piece.Size)/r.perUnit
	switch {
	case r.HasTable():
		return quantity * (r.holding.Cost(period, int(piece.used)) - r.holding.Cost(due, int(piece.used)))
	case r.summed != nil:
		return quantity * (r.summed[due] - r.summed[period])
	default:
		return quantity * r.holding.Rate * float64(due-period)
	}
}
