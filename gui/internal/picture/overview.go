package picture

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"replenish/gui/internal/chart"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
	"replenish/solver/model"
)

// Headline draws a plan's cost, its saving and its vehicles.
func Headline(s *scene.Scene, box scene.Box, run *session.Run) {
	report := run.Report
	room := s.Card(box.CutLeft(0.44 * box.W))
	box.CutLeft(Gap)
	s.Text(room.CutTop(20), "Total cost", scene.Caption)
	s.Number(room.CutTop(44), words.Money(report.TotalCost), scene.Hero)
	parts := room.CutBottom(22)
	if bar := room.Band(8); report.TotalCost > 0 {
		s.Fill(bar.CutLeft(bar.W*report.DeliveryCost/report.TotalCost), scene.Blue, 4)
		bar.CutLeft(2)
		s.Fill(bar, scene.Orange, 4)
	}
	for k, part := range parts.Columns(2, 8) {
		name, cost, colour := "Delivery ", report.DeliveryCost, scene.Blue
		if k == 1 {
			name, cost, colour = "Holding ", report.HoldingCost, scene.Orange
			part.CutLeft(max(0, part.W-17-s.Width(name+words.Money(cost), scene.Body)))
		}
		key := part.CutLeft(16)
		s.Fill(scene.Around(key.X+5, key.MidY(), 10), colour, 2)
		s.Number(part, name+words.Money(cost), scene.Body)
	}

	cards := box.Columns(2, Gap)
	saving(s, s.Card(cards[0]), run)
	room = s.Card(cards[1])
	s.Text(room.CutTop(20), "Vehicles", scene.Caption)
	s.Number(room.CutTop(44), words.Number(float64(run.Vehicles())), scene.Hero)
	s.Text(room.CutBottom(22), "Average fill "+words.Percent(report.Fill), scene.Body)
	s.Meter(room.Band(8), report.Fill, scene.Blue)
}

func saving(s *scene.Scene, room scene.Box, run *session.Run) {
	if run.Result == nil || run.Result.BaselineCost <= 0 {
		s.Text(room.CutTop(20), "Units delivered", scene.Caption)
		s.Number(room.CutTop(44), words.Number(run.Report.Units), scene.Hero)
		return
	}
	saved, title, than, style := run.Result.Saving(), "Saving", "less", scene.Hero.In(scene.Good)
	if saved < 0 {
		title, than, style = "Extra cost", "more", scene.Hero
	}
	s.Text(room.CutTop(20), title, scene.Caption)
	s.Number(room.CutTop(44), words.Money(math.Abs(saved)), style)
	room.CutTop(2)
	if math.Abs(saved) < 0.005 {
		s.Paragraph(&room, "The same as delivering every period", scene.Body)
		return
	}
	s.Paragraph(&room, fmt.Sprintf("%s %s than delivering every period", words.Percent(math.Abs(saved)/run.Result.BaselineCost), than), scene.Body)
}

// Assurance says in a sentence how far a plan can be trusted.
func Assurance(s *scene.Scene, box scene.Box, run *session.Run) {
	switch result := run.Result; {
	case run.Broken():
		verdict(s, box, false, "This plan cannot be driven: it has "+words.Count(len(run.Checked.Faults), "fault")+".",
			"Put them right on its Loads sheet, save it, and check it again.")
	case result == nil:
		verdict(s, box, true, "This plan meets all demand and keeps every rule.",
			"Recounted from the Loads sheet of "+run.Name+", it costs "+words.Money(run.Report.TotalCost)+".")
	case result.LowerBound <= 0 && !result.Optimal:
		verdict(s, box, true, "This plan meets all demand and keeps every rule.",
			"The run ended before it could tell how much cheaper a plan might be.")
	default:
		detail := "This one meets all demand and keeps every rule. Any plan that does costs at least " + words.Money(result.LowerBound) + "."
		if result.Stopped {
			detail = "Stopped early. " + detail
		}
		verdict(s, box, true, words.Gap(result.Gap(), result.Optimal), detail)
	}
}

// ByPeriod draws a plan's costs and vehicles by period, and where its rules bind.
func ByPeriod(s *scene.Scene, box scene.Box, run *session.Run, choose func(period int)) {
	p, report := run.Problem, run.Report
	chart.ByPeriod{
		Periods: p.Periods, Unit: "Cost", Money: true, OnChoose: choose,
		Bars: []chart.Series{
			{Name: "Delivery", Colour: scene.Blue, Values: eachPeriod(report, func(r model.PeriodReport) float64 { return r.DeliveryCost })},
			{Name: "Holding", Colour: scene.Orange, Values: eachPeriod(report, func(r model.PeriodReport) float64 { return r.HoldingCost })},
		},
	}.Draw(s, titled(s, box.CutLeft(0.6*box.W), "Cost by period"))
	box.CutLeft(Gap)
	if binding := binding(run); binding != "" {
		room := titled(s, box.CutBottom(52+s.Height(binding, box.W-32, scene.Body)), "Where the rules bind")
		s.Paragraph(&room, binding, scene.Body)
		box.CutBottom(Gap)
	}
	vehicles := chart.ByPeriod{
		Periods: p.Periods, Unit: "Vehicles", Whole: true, OnChoose: choose,
		Bars: []chart.Series{{Name: "Vehicles", Colour: scene.Heat3, Values: eachPeriod(report, func(r model.PeriodReport) float64 { return float64(r.Vehicles) })}},
		Flag: "At the limit", Flagged: func(t int) bool { return report.Periods[t].AtFleetLimit },
	}
	if p.Fleet > 0 {
		vehicles.Limits = []chart.Limit{{Key: chart.Key{Name: "Fleet limit", Colour: scene.OrangeInk, Mark: chart.Dashed}, Value: float64(p.Fleet)}}
	}
	vehicles.Draw(s, titled(s, box, "Vehicles by period"))
}

// binding says where the fleet and the stores hold a plan back. It is empty if
// the problem limits neither.
func binding(run *session.Run) string {
	p := run.Problem
	var lines []string
	if p.Fleet > 0 {
		periods := 0
		for _, period := range run.Report.Periods {
			if period.AtFleetLimit {
				periods++
			}
		}
		line := "There is always a vehicle to spare."
		if periods > 0 {
			line = fmt.Sprintf("The whole fleet is out in %d of %s.", periods, words.Count(len(p.Periods), "period"))
		}
		lines = append(lines, line)
	}
	if slices.ContainsFunc(p.Retailers, func(r model.Retailer) bool { return r.StorageLimit != nil }) {
		line := "No delivery fills a store."
		if full := len(run.Report.FullStores); full > 0 {
			line = "A delivery fills a store " + words.Count(full, "time") + "."
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

// Details is the technical account of a solved plan.
func Details(run *session.Run) string {
	result, lp := run.Result, "not computed"
	if result.LPValue != nil {
		lp = words.Money(*result.LPValue)
	}
	lines := []string{
		fmt.Sprintf("Method: %s (%s)", result.Method, strings.ToLower(run.Way.Name)),
		"Time: " + duration(result.Elapsed),
		"Total cost: " + words.Money(result.Report.TotalCost),
		fmt.Sprintf("Lower bound: %s, from %s", words.Money(result.LowerBound), result.BoundSource),
		"Gap: " + words.Fixed(100*result.Gap(), 3) + "%",
		"LP value: " + lp,
		"Delivering every period: " + words.Money(result.BaselineCost),
	}
	return strings.Join(append(lines, result.Notes...), "\n")
}
