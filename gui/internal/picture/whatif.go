package picture

import (
	"slices"

	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
)

// measure is a row of the comparison.
type measure struct {
	name    string
	of      func(*session.Run) string
	changed func(*session.Run) bool // by a what-if; may be nil
}

var measures = []measure{
	{"Vehicle capacity", func(r *session.Run) string { return words.Number(r.Problem.Capacity) },
		func(r *session.Run) bool { return r.Changes.Capacity != nil }},
	{"Vehicles per period", func(r *session.Run) string {
		if r.Problem.Fleet == 0 {
			return "No limit"
		}
		return words.Number(float64(r.Problem.Fleet))
	}, func(r *session.Run) bool { return r.Changes.Fleet != nil }},
	{"Holding-cost level", func(r *session.Run) string {
		if r.Changes.HoldingFactor == nil {
			return "100%"
		}
		return words.Number(100**r.Changes.HoldingFactor) + "%"
	}, func(r *session.Run) bool { return r.Changes.HoldingFactor != nil }},
	{name: "Delivery cost", of: func(r *session.Run) string { return words.Money(r.Report.DeliveryCost) }},
	{name: "Holding cost", of: func(r *session.Run) string { return words.Money(r.Report.HoldingCost) }},
	{name: "Vehicles", of: func(r *session.Run) string { return words.Number(float64(r.Vehicles())) }},
	{name: "Average fill", of: func(r *session.Run) string { return words.Percent(r.Report.Fill) }},
	{name: "Most left to save", of: func(r *session.Run) string {
		if r.Result == nil {
			return "–"
		}
		return atMost(r.Result.Gap())
	}},
}

const (
	measureRoom   = 130
	narrowestPlan = 140
	widestPlan    = 200
	planHead      = 136
)

// Comparison draws the plans side by side. When they are too many, it keeps the
// first, which the others are measured against, and those around the one shown.
func Comparison(s *scene.Scene, box scene.Box, state *session.Session) {
	if len(state.Runs) == 0 {
		s.Empty(box, scene.SlidersIcon, "No plans to compare yet",
			"Solve once with the workbook's own figures. Then change one and solve again: the plans appear here side by side.")
		return
	}
	names := box.CutLeft(measureRoom)
	runs := state.Runs
	if fit := max(2, int(box.W/narrowestPlan)); len(runs) > fit {
		from := max(1, min(slices.Index(runs, state.Shown)-(fit-1)/2, len(runs)-fit+1))
		runs = append([]*session.Run{runs[0]}, runs[from:from+fit-1]...)
	}
	height := min(40, (box.H-planHead)/float64(len(measures)))
	box.H = planHead + height*float64(len(measures))
	dearest := 0.0
	for _, run := range runs {
		dearest = max(dearest, run.Report.TotalCost)
	}
	columns := box.CutLeft(widestPlan*float64(len(runs))).Columns(len(runs), 0)
	for k, column := range columns {
		run := runs[k]
		if run == state.Shown {
			s.Fill(column, scene.BlueSoft, 8)
		}
		s.OnTap(column, func() { state.Show(run) })
		column = column.Inset(12, 0)
		planHeading(s, column.CutTop(planHead), run, runs[0], dearest)
		for _, m := range measures {
			style := scene.Body.Right()
			if m.changed != nil && m.changed(run) {
				style = style.Strong().In(scene.OrangeInk)
			}
			s.Number(column.CutTop(height), m.of(run), style)
		}
	}
	names.CutTop(54)
	s.Text(names.CutTop(32), "Total cost", scene.Heading)
	names.CutTop(planHead - 86)
	for _, m := range measures {
		s.Across(names.X, columns[len(columns)-1].Right(), names.Y, 1, scene.Border)
		s.Text(names.CutTop(height), m.name, scene.Aside)
	}
	if len(runs) == 1 && box.W > 200 {
		hint := box.Inset(24, 0).Band(60)
		s.Paragraph(&hint, "Change a figure and solve again to see another plan beside this one.", scene.Aside.Centred())
	}
}

func planHeading(s *scene.Scene, box scene.Box, run, first *session.Run, dearest float64) {
	box.CutTop(10)
	s.Text(box.CutTop(22), run.Name, scene.Heading.Right())
	note, style := run.Way.Name, scene.Caption.Right()
	switch {
	case run.Broken():
		note, style = "Breaks the rules", style.In(scene.Bad)
	case run.OutOfDate:
		note, style = "Out of date", style.In(scene.OrangeInk)
	case run.Result == nil:
		note = "Checked"
	case run.Result.Stopped:
		note += ", stopped"
	}
	s.Text(box.CutTop(22), note, style)
	report := run.Report
	s.Number(box.CutTop(32), words.Money(report.TotalCost), scene.Figure.Right())
	against, style := box.CutTop(20), scene.Caption.Right()
	if base := first.Report.TotalCost; run != first && base > 0 {
		change, text := report.TotalCost/base-1, "Same as "
		if change < -1e-9 {
			text, style = words.Percent(-change)+" below ", style.In(scene.Good)
		} else if change > 1e-9 {
			text, style = words.Percent(change)+" above ", style.In(scene.Bad)
		}
		s.Text(against, text+first.Name, style)
	}
	if bar := box.Band(8); dearest > 0 {
		perCost := bar.W / dearest
		s.Fill(bar.CutRight(perCost*report.HoldingCost), scene.Orange, 2)
		s.Fill(bar.CutRight(perCost*report.DeliveryCost), scene.Blue, 2)
		s.OnHover(box, func() []string {
			return []string{run.Name, "Delivery: " + words.Money(report.DeliveryCost), "Holding: " + words.Money(report.HoldingCost)}
		})
	}
}
