package gui

import (
	"replenish/excel"
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/internal/words"
)

// newInputView shows what was read from the workbook, or why it cannot be used.
func (w *window) newInputView() *view {
	var (
		read    *excel.Workbook
		summary *picture.Input
		state   = w.state
	)
	findings := func() []excel.Finding {
		if state.Input != nil {
			return state.Input.Warnings
		}
		return state.Problems
	}
	figures := w.newSurface(func(s *scene.Scene, box scene.Box) { summary.Summary(s, box) })
	network, back := w.newTreePanel(), newCard()
	heading := w.newSurface(func(s *scene.Scene, box scene.Box) {
		if state.Input == nil {
			picture.Problems(s, box, state.Name(), len(state.Problems))
		} else {
			s.Text(box, words.Count(len(findings()), "note")+" on what was skipped or assumed", scene.Heading)
		}
	})
	list := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) {
		picture.Findings(s, box, list, findings(), len(state.Problems))
	})
	copyAll := w.newButton("Copy", scene.CopyIcon, w.copyView)
	edit := w.newButton("Edit the workbook", "", func() { w.launch(state.Path) })
	reload := w.newButton("Reload", "", w.reload)

	v := &view{text: func() string { return picture.Lines(findings()) }}
	v.content = arrange(func(box scene.Box) {
		headingHeight := 56.0
		if state.Input != nil {
			put(figures, box.CutLeft(340))
			box.CutLeft(gap)
			above := box
			headingHeight = 36
			if len(findings()) > 0 {
				list := picture.FindingsHeight(ruler, box.W-2*cardSide, 0.3*box.H, findings())
				box = above.CutBottom(2*cardTop + headingHeight + list)
				above.CutBottom(gap)
			}
			put(network.content, above)
		}
		room := back.at(box)
		top := room.CutTop(headingHeight)
		top.CutBottom(4)
		putRight(&top, copyAll, edit, reload)
		put(heading, top.Inset(6, 0))
		put(list, room)
	}, figures, network.content, back, heading, list, copyAll, edit, reload)
	v.update = func() {
		if read != state.Input {
			list.list.Rewind()
			if read = state.Input; read != nil {
				network.show(read.Problem)
				summary = picture.NewInput(read.Problem, network.tree.Levels())
			}
		}
		v.search = nil
		if read != nil {
			v.search = network.search
		}
		showIf(read != nil, figures, network.content)
		showIf(len(findings()) > 0, back, heading, list, copyAll)
		showIf(read == nil, edit, reload)
	}
	v.focus = func() {
		if read == nil {
			list.take()
		} else {
			network.pane.take()
		}
	}
	return v
}
