package gui

import (
	"strings"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
)

// solveView has the choice of how to solve, and the progress of the run.
type solveView struct {
	view
	ways *pane
}

func (w *window) newSolveView() *solveView {
	state := w.state
	v := &solveView{ways: w.newPane(picture.Ways)}
	v.ways.list.Select(session.Usual)
	v.ways.onKey = func(key scene.Key) bool {
		if key == scene.Enter && state.Ready() {
			w.startSolving()
			return true
		}
		return v.ways.list.Key(key)
	}
	left, right := newCard(), newCard()
	title := newDrawing(func(s *scene.Scene, box scene.Box) { s.Text(box, "How hard to search", scene.Heading) })
	start := w.newButton("", "", func() { w.header.solve.press() })
	start.Primary = true
	progress := w.newSurface(func(s *scene.Scene, box scene.Box) { picture.Progress(s, box, state) })
	heading := w.newSurface(picture.NoPlan)
	reasons := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) { picture.Reasons(s, box, list, state.NoPlan) })
	copyAll := w.newButton("Copy", scene.CopyIcon, w.copyView)

	v.content = arrange(func(box scene.Box) {
		room := left.at(box.CutLeft(270))
		put(title, room.CutTop(28).Inset(6, 0))
		put(start, room.CutBottom(40))
		room.CutBottom(gap)
		put(v.ways, room.Inset(0, 4))
		box.CutLeft(gap)
		put(progress, box)
		room = right.at(box)
		top := room.CutTop(56)
		putRight(&top, copyAll)
		put(heading, top.Inset(6, 0))
		put(reasons, room)
	}, left, title, v.ways, start, progress, right, heading, reasons, copyAll)
	v.update = func() {
		start.Label, start.Icon, start.Off = "Solve", scene.PlayIcon, !state.Ready()
		if state.Task == session.Solving {
			start.Label, start.Icon, start.Off = "Stop and keep the best plan", scene.StopIcon, state.Stopping
		}
		showIf(state.NoPlan == nil, progress)
		showIf(state.NoPlan != nil, right, heading, reasons, copyAll)
	}
	v.focus, v.text = v.ways.take, func() string { return strings.Join(state.NoPlan, "\n") }
	return v
}

func (v *solveView) way() session.Way { return session.Ways[v.ways.list.Selected()] }
