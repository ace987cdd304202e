package instance

import (
	"math"

	"replenish/solver/model"
)

// Units is a quantity counted in the problem's smallest decimal step, so that
// sums are exact and whole-number input gives whole-number loads.
type Units int64

const (
	// maxFigure keeps each figure exact in a float64.
	maxFigure = 1e15
	// maxTotal leaves room to add a few totals in an int64.
	maxTotal = 1e18
	// noise is the relative error that arithmetic in a workbook leaves in a figure.
	noise = 1e-15
)

// unitsPerUnit is the least power of ten that makes every quantity whole, or
// the greatest that does not overflow. In the second case, as with thirds,
// needs are rounded down and limits up, so no plan is lost; the model's
// tolerance covers the difference.
func unitsPerUnit(p *model.Problem) float64 {
	largest, total := 0.0, 0.0
	for i := range p.Retailers {
		r := &p.Retailers[i]
		largest, total = max(largest, r.SafetyStock), total+r.SafetyStock
		for _, d := range r.Demand {
			largest, total = max(largest, d), total+d
		}
	}
	power := 0
	for total*math.Pow10(power) > maxTotal {
		power--
	}
	scale := math.Pow10(power)
	refine := func(x float64) {
		for !isWhole(x*scale) && 10*largest*scale <= maxFigure && 10*total*scale <= maxTotal && power < 300 {
			power++
			scale = math.Pow10(power)
		}
	}
	refine(p.Capacity)
	for i := range p.Retailers {
		r := &p.Retailers[i]
		refine(r.OpeningStock)
		refine(r.SafetyStock)
		if r.StorageLimit != nil {
			refine(*r.StorageLimit)
		}
		for _, d := range r.Demand {
			refine(d)
		}
	}
	return scale
}

func isWhole(x float64) bool { return math.Abs(x-math.Round(x)) <= noise*x }

// Quantity converts to the planner's units.
func (in *Instance) Quantity(q Units) float64 { return float64(q) / in.PerUnit }

func (in *Instance) roundDown(quantity float64) Units {
	x := quantity * in.PerUnit
	if isWhole(x) {
		return Units(math.Round(x))
	}
	return Units(x)
}

// roundUp converts a limit, which is as good as none from most upwards.
func (in *Instance) roundUp(quantity float64, most Units) Units {
	x := quantity * in.PerUnit
	switch {
	case x >= float64(most):
		return most
	case isWhole(x):
		return Units(math.Round(x))
	default:
		return Units(math.Ceil(x))
	}
}
