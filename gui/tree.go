package gui

import (
	"math"

	"fyne.io/fyne/v2"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/tree"
	"replenish/solver/model"
)

const zoomStep = 1.4

// treePanel is the drawn network with its search and its controls.
type treePanel struct {
	content *fyne.Container
	pane    *pane
	search  *field

	problem *model.Problem
	tree    *tree.View
	names   picture.Names // made at the first search
	matches []int
	match   int
}

func (w *window) newTreePanel() *treePanel {
	t := &treePanel{search: w.newField("Find a place")}
	t.pane = w.newPane(func(s *scene.Scene, box scene.Box, _ *scene.List) {
		t.tree.Key(s, box.CutBottom(20))
		t.tree.Draw(s, box)
	})
	t.pane.onKey, t.pane.onRune = t.key, t.typed
	t.pane.onDrag = func(dx, dy float64) { t.tree.Pan(dx, dy) }
	t.pane.onScroll = func(event *fyne.ScrollEvent) {
		t.tree.ZoomAt(math.Pow(zoomStep, float64(event.Scrolled.DY)/40), float64(event.Position.X), float64(event.Position.Y))
	}
	t.search.OnChanged = t.find
	t.search.OnSubmitted = func(string) { t.reveal(t.match + 1) }
	redrawn := func(action func()) func() {
		return func() {
			action()
			t.pane.Refresh()
		}
	}
	buttons := []*button{
		w.newIconButton(scene.MinusIcon, "Zoom out", redrawn(func() { t.typed('-') })),
		w.newIconButton(scene.PlusIcon, "Zoom in", redrawn(func() { t.typed('+') })),
		w.newButton("Unfold all", "", redrawn(func() { t.tree.UnfoldAll() })),
		w.newButton("Fit", "", redrawn(func() { t.typed('0') })),
	}
	found := newDrawing(func(s *scene.Scene, box scene.Box) {
		if t.search.Text != "" {
			picture.Matches(s, box, t.match, len(t.matches))
		}
	})
	back := newCard()
	t.content = arrange(func(box scene.Box) {
		room := back.at(box)
		top := room.CutTop(controlHeight)
		putRight(&top, buttons...)
		put(t.search, top.CutLeft(190))
		put(found, top.Inset(8, 0))
		room.CutTop(2)
		put(t.pane, room)
	}, back, found, t.pane, t.search, buttons[0], buttons[1], buttons[2], buttons[3])
	return t
}

// show starts afresh if the problem is not the one already shown.
func (t *treePanel) show(p *model.Problem) {
	if p != t.problem {
		t.problem, t.tree, t.names = p, tree.New(p), nil
		t.search.SetText("")
	}
}

func (t *treePanel) find(query string) {
	t.matches = nil
	if query == "" {
		t.tree.Reset()
	} else {
		if t.names == nil {
			t.names = picture.NewNames(len(t.problem.Nodes), func(j int) string { return t.problem.Nodes[j].Name })
		}
		t.matches = t.names.Matching(query)
	}
	t.reveal(0)
}

func (t *treePanel) reveal(match int) {
	if len(t.matches) > 0 {
		t.match = match % len(t.matches)
		t.tree.Reveal(t.matches[t.match])
	}
	t.content.Refresh()
}

func (t *treePanel) key(key scene.Key) bool {
	if step, moves := map[scene.Key]int{scene.Up: -1, scene.Down: 1, scene.PageUp: -20, scene.PageDown: 20}[key]; moves {
		t.tree.Step(step)
		return true
	}
	if (key == scene.Enter || key == scene.Space) && t.tree.Selected >= 0 {
		t.tree.Toggle(t.tree.Selected)
		return true
	}
	return false
}

func (t *treePanel) typed(r rune) {
	switch r {
	case '+', '=':
		t.tree.Zoom(zoomStep)
	case '-':
		t.tree.Zoom(1 / zoomStep)
	case '0':
		t.tree.Reset()
	}
}
