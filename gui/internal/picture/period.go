package picture

import (
	"fmt"

	"replenish/gui/internal/chart"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
)

// PeriodName draws the period in view and its place among the others.
func PeriodName(s *scene.Scene, box scene.Box, state *session.Session) {
	periods := state.Shown.Problem.Periods
	box = box.Band(38)
	s.Text(box.CutTop(22), chart.Heading(periods[state.Period]), scene.Heading.Centred())
	s.Text(box, fmt.Sprintf("%s of %s", words.Number(float64(state.Period+1)), words.Number(float64(len(periods)))), scene.Small.Centred())
}

// Timeline sums up the period in view, beside a bar of vehicles for each period
// that leads there when clicked.
func Timeline(s *scene.Scene, box scene.Box, state *session.Session) {
	reports := state.Shown.Report.Periods
	now := reports[state.Period]
	box.CutLeft(Gap)
	text := box.CutLeft(min(340, 0.62*box.W)).Band(38)
	top := text.CutTop(22)
	top.CutLeft(s.Text(top, words.Count(now.Vehicles, "vehicle"), scene.Heading) + 10)
	if now.AtFleetLimit {
		s.Tag(&top, "At the fleet limit", scene.OrangeInk, scene.OrangeSoft)
	}
	if now.Vehicles > 0 {
		s.Text(text, fmt.Sprintf("%s · %s full · delivery cost %s", words.Units(now.Units), words.Percent(now.Fill), words.Money(now.DeliveryCost)), scene.Caption)
	} else {
		s.Text(text, "Every retailer lives on its stock.", scene.Caption)
	}
	most := 1
	for _, report := range reports {
		most = max(most, report.Vehicles)
	}
	box.CutLeft(Gap)
	box = box.CutRight(min(box.W, 36*float64(len(reports))))
	for t, column := range box.Columns(len(reports), 0) {
		colour := scene.Heat2
		if t == state.Period {
			colour = scene.Blue
			s.Fill(column, scene.BlueSoft, 3)
		}
		bar := column.Inset(min(4, column.W/8), 2)
		bar.W = max(1, bar.W)
		bar = bar.CutBottom(max(2, (bar.H-8)*float64(reports[t].Vehicles)/float64(most)))
		s.Fill(bar, colour, 0)
		if reports[t].AtFleetLimit {
			s.Dot(bar.MidX(), bar.Y-4, min(6, bar.W+1), scene.Orange)
		}
		s.OnTap(column, func() { state.GoTo(t) })
		s.OnHover(column, func() []string {
			return []string{chart.Heading(state.Shown.Problem.Periods[t]), words.Count(reports[t].Vehicles, "vehicle")}
		})
	}
}
