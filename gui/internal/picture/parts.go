package picture

import (
	"replenish/gui/internal/scene"
	"replenish/solver/model"
)

// Gap is the space between cards.
const Gap = 12

// titled draws a card with a heading, and returns the room under the heading.
func titled(s *scene.Scene, box scene.Box, title string) scene.Box {
	room := s.Card(box)
	s.Text(room.CutTop(22), title, scene.Heading)
	room.CutTop(6)
	return room
}

// stat draws a figure under its name, and cuts off the room they took.
func stat(s *scene.Scene, box *scene.Box, name, figure string) {
	s.Text(box.CutTop(20), name, scene.Caption)
	s.Number(box.CutTop(32), figure, scene.Figure)
}

// fact draws a name on the left of a row and its value on the right.
func fact(s *scene.Scene, row scene.Box, name, value string) {
	row.CutLeft(s.Text(row, name, scene.Aside) + 8)
	s.Number(row, value, scene.Body.Right())
}

// verdict draws a tick or a warning beside a heading and a line of detail.
func verdict(s *scene.Scene, box scene.Box, good bool, heading, detail string) {
	icon, ink, tint := scene.WarningIcon, scene.Bad, scene.BadSoft
	if good {
		icon, ink, tint = scene.TickIcon, scene.Good, scene.GoodSoft
	}
	badge := box.CutLeft(38)
	s.Dot(badge.MidX(), badge.MidY(), 38, tint)
	s.Icon(badge, icon, 22, ink)
	box.CutLeft(12)
	box = box.Band(42)
	s.Text(box.CutTop(22), heading, scene.Heading)
	s.Text(box, detail, scene.Caption)
}

// eachPeriod collects one figure a period.
func eachPeriod(report *model.Report, figure func(model.PeriodReport) float64) []float64 {
	values := make([]float64, len(report.Periods))
	for t, period := range report.Periods {
		values[t] = figure(period)
	}
	return values
}
