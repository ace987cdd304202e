package model

import (
	"fmt"
	"math"

	"replenish/internal/words"
)

// Evaluate costs a plan and lists every rule that it breaks. The problem must
// be valid; the plan may be anything. It takes time linear in the routes'
// lengths and in retailers × periods, or in a holding table's size.
func Evaluate(p *Problem, plan *Plan) *Report {
	e := evaluation{
		Report: &Report{
			Vehicles:  make([]VehicleReport, len(plan.Vehicles)),
			Periods:   make([]PeriodReport, len(p.Periods)),
			Delivered: grid(len(p.Retailers), len(p.Periods)),
			Stock:     grid(len(p.Retailers), len(p.Periods)),
		},
		problem:   p,
		tolerance: tolerance(p),
		passedBy:  make([]int, len(p.Nodes)),
	}
	for index, v := range plan.Vehicles {
		e.drive(index, v)
	}
	for i := range p.Retailers {
		e.keepStock(i)
		e.chargeHolding(i)
	}
	e.sumPeriods()
	return e.Report
}

type evaluation struct {
	*Report
	problem   *Problem
	tolerance float64
	passedBy  []int // for each node, 1 + the index of the last vehicle to pass
}

func grid(rows, columns int) [][]float64 {
	cells, result := make([]float64, rows*columns), make([][]float64, rows)
	for r := range result {
		result[r] = cells[r*columns : (r+1)*columns : (r+1)*columns]
	}
	return result
}

// tolerance is the largest difference in quantity that counts as rounding
// noise: a millionth of a unit, less where all quantities are tiny, and more
// where they are so large that their sums lose that digit.
func tolerance(p *Problem) float64 {
	largest, total := 0.0, 0.0
	for i := range p.Retailers {
		r := &p.Retailers[i]
		largest = max(largest, r.SafetyStock)
		total += r.SafetyStock
		for _, d := range r.Demand {
			largest = max(largest, d)
			total += d
		}
	}
	return min(1e-6, 1e-7*largest) + 1e-13*float64(len(p.Periods))*max(largest, total/1000)
}

// broke records a violation, naming the cell of the figure that it breaks.
func (e *evaluation) broke(v Violation, rule Ref, message string) {
	v.Message = message + words.Cells(e.problem.Cell(rule)) + "."
	e.Violations = append(e.Violations, v)
}

func (e *evaluation) drive(index int, v Vehicle) {
	p, report := e.problem, &e.Vehicles[index]
	fault := func(kind ViolationKind, node int, amount, limit float64) Violation {
		return Violation{Kind: kind, Period: v.Period, Retailer: -1, Node: node, Vehicle: index, Amount: amount, Limit: limit}
	}
	badDrop := func(quantity float64, message string) {
		bad := fault(BadDrop, -1, quantity, 0)
		bad.Message = message
		e.Violations = append(e.Violations, bad)
	}
	if v.Period < 0 || v.Period >= len(p.Periods) {
		v.Period = -1
		badDrop(0, fmt.Sprintf("Vehicle %d leaves in an unknown period.", v.Number))
		return
	}
	name := func() string { return fmt.Sprintf("Vehicle %d in %s", v.Number, p.Periods[v.Period]) }
	for _, drop := range v.Drops {
		if drop.Retailer < 0 || drop.Retailer >= len(p.Retailers) || !(drop.Quantity > 0) || math.IsInf(drop.Quantity, 0) {
			badDrop(drop.Quantity, name()+" has a drop with no known retailer or no quantity above 0.")
			continue
		}
		report.Load += drop.Quantity
		e.Delivered[drop.Retailer][v.Period] += drop.Quantity
		for j := p.Retailers[drop.Retailer].Node; j != NoParent && e.passedBy[j] != index+1; j = p.Nodes[j].Parent {
			e.passedBy[j] = index + 1
			report.Cost += p.Nodes[j].CostIn(v.Period)
			if p.Nodes[j].ClosedIn(v.Period) {
				e.broke(fault(ClosedNode, j, 0, 0), Ref{CalendarField, j, v.Period},
					fmt.Sprintf("%s passes %s, which is closed", name(), p.Nodes[j].Name))
			}
		}
	}
	if report.Load > p.Capacity+e.tolerance {
		e.broke(fault(Overload, -1, report.Load, p.Capacity), Ref{Field: CapacityField},
			fmt.Sprintf("%s carries %s, which is %s over the capacity of %s", name(),
				words.Units(report.Load), words.Number(report.Load-p.Capacity), words.Number(p.Capacity)))
	}
	if report.Load > 0 {
		period := &e.Periods[v.Period]
		period.Vehicles++
		period.Units += report.Load
		period.DeliveryCost += report.Cost
	}
}

func (e *evaluation) sumPeriods() {
	p, vehicles := e.problem, 0
	for t := range e.Periods {
		period := &e.Periods[t]
		if period.Vehicles > 0 {
			period.Fill = period.Units / (float64(period.Vehicles) * p.Capacity)
		}
		period.AtFleetLimit = p.Fleet > 0 && period.Vehicles >= p.Fleet
		if p.Fleet > 0 && period.Vehicles > p.Fleet {
			e.broke(Violation{
				Kind: TooManyVehicles, Period: t, Retailer: -1, Node: -1, Vehicle: -1,
				Amount: float64(period.Vehicles), Limit: float64(p.Fleet),
			}, Ref{Field: FleetField}, fmt.Sprintf("%s leave in %s, but the limit is %d",
				words.Count(period.Vehicles, "vehicle"), p.Periods[t], p.Fleet))
		}
		vehicles += period.Vehicles
		e.Units += period.Units
		e.DeliveryCost += period.DeliveryCost
		e.HoldingCost += period.HoldingCost
	}
	e.TotalCost = e.DeliveryCost + e.HoldingCost
	if vehicles > 0 {
		e.Fill = e.Units / (float64(vehicles) * p.Capacity)
	}
}
