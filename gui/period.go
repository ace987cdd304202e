package gui

import (
	"fyne.io/fyne/v2"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
)

// periodBar steps through the periods of the shown plan.
type periodBar struct {
	content *fyne.Container
	update  func()
}

func (w *window) newPeriodBar() periodBar {
	state, back := w.state, newCard()
	earlier := w.newIconButton(scene.LeftIcon, "Previous period", func() { state.GoTo(state.Period - 1) })
	later := w.newIconButton(scene.RightIcon, "Next period", func() { state.GoTo(state.Period + 1) })
	name := w.newSurface(func(s *scene.Scene, box scene.Box) { picture.PeriodName(s, box, state) })
	timeline := w.newSurface(func(s *scene.Scene, box scene.Box) { picture.Timeline(s, box, state) })
	return periodBar{
		content: arrange(func(box scene.Box) {
			room := back.at(box)
			put(earlier, room.CutLeft(earlier.width()).Band(controlHeight))
			put(name, room.CutLeft(130))
			put(later, room.CutLeft(later.width()).Band(controlHeight))
			put(timeline, room)
		}, back, name, timeline, earlier, later),
		update: func() {
			earlier.Off, later.Off = state.Period == 0, state.Period == len(state.Shown.Problem.Periods)-1
		},
	}
}

// above places the bar at the top of a box, and cuts off the room it took.
func (b periodBar) above(box *scene.Box) {
	put(b.content, box.CutTop(58))
	box.CutTop(gap)
}
