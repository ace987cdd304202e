package gui

import (
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/internal/words"
)

// newOverview shows what a plan costs and how far it can be trusted. For an
// edited plan that breaks rules, the faults take the place of the charts.
func (w *window) newOverview() *view {
	state := w.state
	headline := w.newSurface(func(s *scene.Scene, box scene.Box) { picture.Headline(s, box, state.Shown) })
	assurance := w.newSurface(func(s *scene.Scene, box scene.Box) { picture.Assurance(s, box, state.Shown) })
	charts := w.newSurface(func(s *scene.Scene, box scene.Box) {
		picture.ByPeriod(s, box, state.Shown, func(period int) {
			state.GoTo(period)
			w.goTo(picture.VehiclesPage)
		})
	})
	faults := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) {
		picture.Findings(s, box, list, state.Shown.Findings(), len(state.Shown.Report.Violations))
	})
	back, details := newCard(), w.newButton("", "", w.showDetails)
	copyAll := w.newButton("Copy", scene.CopyIcon, w.copyView)
	again := w.newButton("Check again", "", func() { w.check(state.Shown.Path) })
	return &view{
		content: arrange(func(box scene.Box) {
			put(headline, box.CutTop(132))
			box.CutTop(gap)
			strip := box
			if !state.Shown.Broken() {
				strip = box.CutTop(64)
				box.CutTop(gap)
				put(charts, box)
			}
			room := back.at(strip)
			top := room.CutTop(44)
			putRight(&top, details, copyAll, again)
			put(assurance, top.Inset(4, 0))
			room.CutTop(8)
			put(faults, room)
		}, headline, back, assurance, charts, faults, details, copyAll, again),
		update: func() {
			run := state.Shown
			details.Label, again.Off = "Details", !state.Ready()
			if run.Checked != nil {
				details.Label = words.Count(len(run.Findings()), "note")
			}
			showIf(!run.Broken(), charts)
			showIf(run.Broken(), faults, copyAll)
			showIf(run.Result != nil || !run.Broken() && len(run.Findings()) > 0, details)
			showIf(run.Checked != nil, again)
		},
		focus: func() {
			if state.Shown.Broken() {
				faults.take()
			}
		},
		text: func() string { return picture.Lines(state.Shown.Findings()) },
	}
}
