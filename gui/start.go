package gui

import (
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
)

func (w *window) newStartView() *view {
	actions := []func(){w.chooseWorkbook, w.openSample, w.createTemplate}
	chosen := 0
	ways := w.newPane(func(s *scene.Scene, box scene.Box, _ *scene.List) { picture.Beginnings(s, box, chosen, actions) })
	ways.onKey = func(key scene.Key) bool {
		switch key {
		case scene.Left:
			chosen = max(0, chosen-1)
		case scene.Right:
			chosen = min(len(actions)-1, chosen+1)
		case scene.Enter, scene.Space:
			actions[chosen]()
		default:
			return false
		}
		return true
	}
	recent := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) {
		picture.Recent(s, box, list, w.prefs.Recent, w.open)
	})
	recent.list.OnOpen = func(row int) { w.open(w.prefs.Recent[row]) }
	steps := w.newSurface(picture.Steps)
	return &view{update: func() {}, focus: ways.take, content: arrange(func(box scene.Box) {
		put(ways, box.CutTop(164))
		box.CutTop(gap)
		columns := box.Columns(2, gap)
		put(recent, columns[0])
		put(steps, columns[1])
	}, ways, recent, steps)}
}

// newMissingView says what must be done before a page has anything to show.
func (w *window) newMissingView() *view {
	var missing picture.Missing
	next := w.newButton("", "", nil)
	next.Primary, next.Least = true, 120
	text := w.newSurface(func(s *scene.Scene, box scene.Box) {
		room := s.Card(box)
		room.CutBottom(60)
		s.Empty(room, w.page.Icon(), missing.Title, missing.Advice)
	})
	return &view{
		content: arrange(func(box scene.Box) {
			put(text, box)
			put(next, scene.Box{X: box.MidX() - next.width()/2, Y: box.MidY() + 50, W: next.width(), H: controlHeight})
		}, text, next),
		update: func() {
			missing = picture.WhatIsMissing(w.state)
			next.Label, next.action = missing.Action, func() { w.goTo(missing.Page) }
			if w.state.Ready() {
				next.action = w.startSolving
			}
		},
		focus: func() { w.Canvas().Focus(next) },
	}
}
