package tree

import (
	"replenish/gui/internal/chart"
	"replenish/gui/internal/scene"
)

// Key says how to move about the picture, and what its colours mean.
func (v *View) Key(s *scene.Scene, box scene.Box) {
	box = box.Inset(4, 0)
	if v.traffic != nil {
		keys := []chart.Key{
			{Name: "Driven, with number of vehicles", Colour: v.colour(driven), Mark: chart.Stroke},
			{Name: "Not driven", Colour: v.colour(idle), Mark: chart.Stroke},
		}
		if v.route != nil {
			keys = append(keys, chart.Key{Name: "Chosen route", Colour: v.colour(lit), Mark: chart.Stroke})
		}
		chart.Legend(s, &box, keys...)
	}
	const hint = "Click to fold or unfold, drag to move, scroll to zoom."
	if s.Width(hint, scene.Caption) <= box.W {
		s.Text(box, hint, scene.Caption)
	}
}
