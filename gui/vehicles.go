package gui

import (
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
)

// newVehiclesView shows the loads of a period, and the route of one vehicle.
func (w *window) newVehiclesView() *view {
	state, bar, left, right := w.state, w.newPeriodBar(), newCard(), newCard()
	inView := func() int { return max(0, state.Vehicle) } // the first stands in until one is chosen
	loads := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) { picture.Loads(s, box, list, state) })
	route := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) {
		picture.Route(s, box, list, state.Shown, state.Shown.VehiclesIn(state.Period)[inView()])
	})
	loads.list.OnSelect = state.Choose
	light := w.newButton("Show on the network", scene.TreeIcon, func() {
		state.Choose(inView())
		w.goTo(picture.NetworkPage)
	})
	var routed [2]int
	return &view{
		content: arrange(func(box scene.Box) {
			bar.above(&box)
			if right.Visible() {
				room := right.at(box.CutRight(290))
				put(light, room.CutBottom(controlHeight))
				room.CutBottom(6)
				room.CutLeft(4)
				put(route, room)
				box.CutRight(gap)
			}
			put(loads, left.at(box).Inset(-5, -2))
		}, left, right, loads, route, light, bar.content),
		update: func() {
			bar.update()
			loads.list.Select(inView())
			if now := [2]int{state.Period, inView()}; now != routed {
				routed = now
				route.list.Rewind()
			}
			showIf(len(state.Shown.VehiclesIn(state.Period)) > 0, right, route, light)
		},
		focus: loads.take,
	}
}
