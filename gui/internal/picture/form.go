package picture

import (
	"cmp"

	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
)

// FormPlaces is where the parts of the what-if form go.
type FormPlaces struct {
	Fields  [3]scene.Box // capacity, fleet and holding cost
	Buttons scene.Box
	foot    scene.Box
}

// WhatIfPlaces lays out the what-if form in a box.
func WhatIfPlaces(box scene.Box) FormPlaces {
	var places FormPlaces
	room := box.Inset(16, 12)
	room.CutTop(28)
	for k := range places.Fields {
		room.CutTop(26)
		places.Fields[k] = room.CutTop(32)
		room.CutTop(24)
	}
	room.CutTop(8)
	places.Buttons = room.CutTop(32)
	room.CutTop(10)
	places.foot = room
	return places
}

// WhatIfForm draws the words around the form's fields. Under them goes the
// problem with what was typed, if there is one, or the progress of the run.
func WhatIfForm(s *scene.Scene, box scene.Box, state *session.Session, way session.Way, problem string) {
	titled(s, box, "Try other figures")
	places, p := WhatIfPlaces(box), state.Input.Problem
	for k, label := range [][2]string{
		{"Vehicle capacity", "The workbook has " + words.Units(p.Capacity) + "."},
		{"Vehicles per period", "The workbook has " + cmp.Or(session.AsRead(p).Fleet, "no limit") + "."},
		{"Holding-cost level, %", "100 is the workbook's; 200 doubles it."},
	} {
		field := places.Fields[k]
		s.Text(scene.Box{X: field.X, Y: field.Y - 24, W: field.W, H: 22}, label[0], scene.Body.Strong())
		s.Text(scene.Box{X: field.X, Y: field.Bottom(), W: field.W, H: 20}, label[1], scene.Caption)
	}
	switch foot := places.foot; {
	case problem != "":
		s.Paragraph(&foot, problem, scene.Body.In(scene.Bad))
	case state.Task == session.Solving:
		now := state.Trace[len(state.Trace)-1]
		Bar(s, foot.CutTop(20).Band(8), now, scene.Blue)
		s.Text(foot.CutTop(20), string(now.Stage)+"…", scene.Caption)
		if now.HasPlan {
			fact(s, foot.CutTop(20), "Best so far", words.Money(now.Cost))
		}
	default:
		s.Paragraph(&foot, "Your file is not changed. The search is "+way.Name+", as chosen under Solve.", scene.Caption)
	}
}
