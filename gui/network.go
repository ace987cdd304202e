package gui

import (
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/solver/model"
)

// newNetworkView shows the branches that are driven in a period.
func (w *window) newNetworkView() *view {
	state, bar, network, back := w.state, w.newPeriodBar(), w.newTreePanel(), newCard()
	fleet := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) { picture.Fleet(s, box, list, state) })
	fleet.list.OnSelect = func(row int) { state.Choose(row - 1) }
	type traffic struct {
		run             *session.Run
		period, vehicle int
	}
	var drawn traffic
	return &view{
		content: arrange(func(box scene.Box) {
			bar.above(&box)
			room := back.at(box.CutRight(224))
			put(fleet, room.Inset(-5, -2))
			box.CutRight(gap)
			put(network.content, box)
		}, back, fleet, network.content, bar.content),
		update: func() {
			bar.update()
			fleet.list.Select(state.Vehicle + 1)
			run, now := state.Shown, traffic{state.Shown, state.Period, state.Chosen()}
			if now == drawn {
				return
			}
			drawn = now
			var vehicles []model.Vehicle
			for _, k := range run.VehiclesIn(now.period) {
				vehicles = append(vehicles, run.Plan.Vehicles[k])
			}
			var chosen *model.Vehicle
			if now.vehicle >= 0 {
				chosen = &run.Plan.Vehicles[now.vehicle]
			}
			network.show(run.Input.Problem)
			network.tree.ShowTraffic(now.period, vehicles, chosen)
		},
		focus:  fleet.take,
		search: network.search,
	}
}
