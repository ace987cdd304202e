package gui

import (
	"slices"
	"strings"

	"replenish/excel"
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
)

// whatIfView has a form that changes the workbook's figures for one run, beside
// the plans made so far.
type whatIfView struct {
	view
	window                   *window
	capacity, fleet, holding *field
	input                    *excel.Workbook // that the form was filled in from
	problem                  string          // with what was typed
}

func (w *window) newWhatIfView() *whatIfView {
	state := w.state
	v := &whatIfView{window: w, capacity: w.newField(""), fleet: w.newField("No limit"), holding: w.newField("")}
	fields := []*field{v.capacity, v.fleet, v.holding}
	for _, f := range fields {
		f.OnSubmitted = func(string) { v.submit() }
	}
	form := w.newSurface(func(s *scene.Scene, box scene.Box) {
		picture.WhatIfForm(s, box, state, w.solve.way(), v.problem)
	})
	solve := w.newButton("Solve with these", scene.PlayIcon, v.submit)
	solve.Primary = true
	reset := w.newButton("Reset", "", func() {
		v.reset()
		w.refresh()
	})
	back := newCard()
	plans := w.newPane(func(s *scene.Scene, box scene.Box, _ *scene.List) { picture.Comparison(s, box, state) })
	plans.onKey = v.key
	earlier := w.newIconButton(scene.LeftIcon, "Previous plan", func() { v.key(scene.Left) })
	later := w.newIconButton(scene.RightIcon, "Next plan", func() { v.key(scene.Right) })
	remove := w.newButton("Remove", "", state.Forget)
	hint := w.newSurface(func(s *scene.Scene, box scene.Box) {
		s.Text(box, words.Count(len(state.Runs), "plan")+". The shaded one is shown and exported.", scene.Caption)
	})
	v.content = arrange(func(box scene.Box) {
		left := box.CutLeft(270)
		put(form, left)
		places := picture.WhatIfPlaces(left)
		for k, f := range fields {
			put(f, places.Fields[k])
		}
		putRight(&places.Buttons, reset)
		put(solve, places.Buttons)
		box.CutLeft(gap)
		room := back.at(box).Inset(4, 0)
		if hint.Visible() {
			foot := room.CutBottom(controlHeight)
			putRight(&foot, earlier, later, remove)
			put(hint, foot)
			room.CutBottom(6)
		}
		put(plans, room)
	}, form, v.capacity, v.fleet, v.holding, solve, reset, back, plans, hint, earlier, later, remove)
	v.update = func() {
		v.follow()
		solve.Off = !state.Ready()
		at := slices.Index(state.Runs, state.Shown)
		earlier.Off, later.Off = at == 0, at == len(state.Runs)-1
		showIf(len(state.Runs) > 1, hint, earlier, later, remove)
	}
	v.focus = v.capacity.take
	return v
}

// follow fills in the form from a newly read workbook. Reloading keeps what the planner typed.
func (v *whatIfView) follow() {
	was, now := v.input, v.window.state.Input
	switch v.input = now; {
	case was == now:
	case was != nil && was.Path == now.Path:
		v.fill(v.typed().Carried(was.Problem, now.Problem))
	default:
		v.reset()
	}
}

func (v *whatIfView) typed() session.WhatIf {
	return session.WhatIf{Capacity: v.capacity.Text, Fleet: v.fleet.Text, Holding: v.holding.Text}
}

func (v *whatIfView) reset() { v.fill(session.AsRead(v.input.Problem)) }

func (v *whatIfView) fill(form session.WhatIf) {
	v.capacity.SetText(form.Capacity)
	v.fleet.SetText(form.Fleet)
	v.holding.SetText(form.Holding)
	v.problem = ""
}

func (v *whatIfView) submit() {
	if v.window.state.Ready() {
		v.window.withLatestFigures(v.solve)
	}
}

func (v *whatIfView) solve() {
	w := v.window
	v.follow()
	changes, err := v.typed().Changes(v.input.Problem)
	if err != nil {
		v.problem = session.Sentence(err)
		w.refresh()
		return
	}
	v.problem = ""
	w.state.Solve(w.solve.way(), changes, func() {
		if w.state.NoPlan != nil {
			text := strings.Join(w.state.NoPlan, "\n\n")
			w.showText("No plan with these figures", text, 540, w.copying(text), w.closing(answer{label: "Close"}))
		}
	})
}

func (v *whatIfView) key(key scene.Key) bool {
	state := v.window.state
	step, moves := map[scene.Key]int{scene.Left: -1, scene.Right: 1}[key]
	if at := slices.Index(state.Runs, state.Shown) + step; moves && at >= 0 && at < len(state.Runs) {
		state.Show(state.Runs[at])
	}
	return moves
}
