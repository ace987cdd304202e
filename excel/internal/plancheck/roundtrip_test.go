package plancheck_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"replenish/excel"
	"replenish/internal/generate"
	"replenish/solver/model"
)

var awkwardNames = []string{
	"=1+1", "pasted\vfrom Word", "bell\a rung", "007", "7", "1e3", "TRUE", "#N/A", "Total", "Retailer", "'quoted'", `<a href="x">&amp;`, "_x0041_", "_x005F_",
	"São João", "Sao Joao", "東京", "🚚", "two\nlines", "4 Jan 2027", "-", "@home",
}

var periodForms = []func(t int) model.Period{
	func(t int) model.Period { return model.Period{Label: fmt.Sprint("Week ", (t+49)%52+1)} },
	func(t int) model.Period { return model.Period{Label: fmt.Sprintf("%02d/02/2027", t+1)} },
	func(t int) model.Period { return model.Period{Label: awkwardNames[t]} },
	func(t int) model.Period {
		return model.Period{Label: fmt.Sprint(float64(t) / 2), Kind: model.NumberPeriod, Number: float64(t) / 2}
	},
	func(t int) model.Period {
		date := time.Date(2026, time.December, 30, 8*t, 0, 0, 0, time.UTC)
		return model.Period{Label: date.Format("2 Jan 2006 15:04"), Kind: model.DatePeriod, Date: date}
	},
}

// randomPlan need not keep any rule. Its quantities are of any size and seldom round.
func randomPlan(p *model.Problem, random *rand.Rand) *model.Plan {
	plan, scale := &model.Plan{}, math.Pow10(random.IntN(16)-8)
	for t := range p.Periods {
		for number := range random.IntN(4) {
			v := model.Vehicle{Period: t, Number: number + 1}
			for _, i := range random.Perm(len(p.Retailers))[:1+random.IntN(8)] {
				v.Drops = append(v.Drops, model.Drop{Retailer: i, Quantity: scale * (0.01 + random.Float64())})
			}
			plan.Vehicles = append(plan.Vehicles, v)
		}
	}
	return plan
}

func TestAnyPlanIsReadBackAsWritten(t *testing.T) {
	for seed := range 4 * len(periodForms) {
		p := generate.Network(generate.Shape{Retailers: len(awkwardNames), Periods: 12, Capacity: 100, Rules: seed%2 == 0, Seed: uint64(seed)})
		for i, r := range p.Retailers {
			p.Nodes[r.Node].Name = awkwardNames[i]
		}
		for period := range p.Periods {
			p.Periods[period] = periodForms[seed%len(periodForms)](period)
		}
		input, plan := &excel.Workbook{Path: "in.xlsx", Problem: p}, randomPlan(p, rand.New(rand.NewPCG(uint64(seed), 2)))
		checked, err := excel.CheckPlan(t.Context(), input, export(t, input, plan, model.Changes{}))
		must(t, err)
		if got, want := describe(checked.Plan), describe(plan); got != want {
			t.Errorf("seed %d: read\n%s\nwrote\n%s", seed, got, want)
		}
		if len(checked.Faults) != len(checked.Report.Violations) || len(checked.Warnings) > 0 {
			t.Errorf("seed %d: %d faults for %d violations, and warnings %q", seed, len(checked.Faults), len(checked.Report.Violations), checked.Warnings)
		}
	}
}

func describe(plan *model.Plan) (text string) {
	for _, v := range plan.Vehicles {
		text += fmt.Sprintf("\n%d/%d:", v.Period, v.Number)
		for _, drop := range v.Drops {
			text += fmt.Sprintf(" %d=%.9g", drop.Retailer, drop.Quantity)
		}
	}
	return text
}
