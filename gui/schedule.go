package gui

import (
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
)

// newScheduleView shows deliveries by retailer and period, above one retailer's stock.
func (w *window) newScheduleView() *view {
	var (
		run      *session.Run
		schedule *picture.Schedule
	)
	back, search := newCard(), w.newField("Find a retailer")
	key := w.newSurface(func(s *scene.Scene, box scene.Box) { schedule.Key(s, box) })
	heat := w.newPane(func(s *scene.Scene, box scene.Box, _ *scene.List) { schedule.Map(s, box) })
	retailer := w.newSurface(func(s *scene.Scene, box scene.Box) { schedule.Retailer(s, box) })
	heat.list.OnSelect = func(int) { retailer.Refresh() }
	heat.onKey = func(key scene.Key) bool {
		if direction, slides := map[scene.Key]int{scene.Left: -1, scene.Right: 1}[key]; slides {
			schedule.Slide(direction)
			return true
		}
		return heat.list.Key(key)
	}
	search.steers = heat
	search.OnChanged = func(query string) {
		schedule.Search(query)
		w.refresh()
	}
	return &view{
		content: arrange(func(box scene.Box) {
			put(retailer, box.CutBottom(max(176, 0.36*box.H)))
			box.CutBottom(gap)
			room := back.at(box)
			top := room.CutTop(controlHeight)
			put(search, top.CutLeft(220))
			top.CutLeft(8)
			put(key, top)
			room.CutTop(2)
			put(heat, room)
		}, back, key, heat, search, retailer),
		update: func() {
			if run != w.state.Shown {
				run = w.state.Shown
				schedule = picture.NewSchedule(run, &heat.list)
				schedule.Search(search.Text)
			}
		},
		focus:  heat.take,
		search: search,
	}
}
