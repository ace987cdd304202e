package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"replenish/gui/internal/scene"
)

// surface is a drawing that shows tips and answers taps.
type surface struct {
	drawing
	window *window
	under  scene.Box // the spot under the pointer
	canTap bool
}

func (w *window) newSurface(draw func(*scene.Scene, scene.Box)) *surface {
	s := &surface{drawing: drawing{draw: draw}, window: w}
	s.ExtendBaseWidget(s)
	return s
}

func (s *surface) spots(at fyne.Position) (tip, tap scene.Spot) {
	return s.scene.At(float64(at.X), float64(at.Y))
}

// Refresh also drops the tip, which was for the old picture.
func (s *surface) Refresh() {
	s.MouseOut()
	s.drawing.Refresh()
}

func (s *surface) Tapped(event *fyne.PointEvent) {
	if _, spot := s.spots(event.Position); spot.Tap != nil {
		spot.Tap()
	}
}

func (s *surface) Cursor() desktop.Cursor {
	if s.canTap {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

func (s *surface) MouseIn(event *desktop.MouseEvent) { s.MouseMoved(event) }

func (s *surface) MouseMoved(event *desktop.MouseEvent) {
	tip, tap := s.spots(event.Position)
	under := tap.Box
	if tip.Tip != nil {
		under = tip.Box
	}
	s.canTap = tap.Tap != nil
	if under == s.under {
		return
	}
	s.MouseOut()
	if s.under = under; under != (scene.Box{}) {
		put(&s.glow, under)
	}
	if tip.Tip != nil {
		s.window.showTip(tip.Tip(), event.AbsolutePosition)
	}
}

func (s *surface) MouseOut() {
	if s.under != (scene.Box{}) {
		s.under = scene.Box{}
		s.glow.Resize(fyne.Size{})
		s.window.tip.Hide()
	}
}

// pane is a surface that takes the keyboard, the wheel and dragging. Unless its
// own functions are set, these move about its list.
type pane struct {
	surface
	list     scene.List
	onKey    func(scene.Key) bool // reports whether it used the key
	onRune   func(rune)
	onScroll func(*fyne.ScrollEvent)
	onDrag   func(dx, dy float64)

	ringed bool // it has the focus, and Tab brought it
	onBar  bool // the scroll bar is being dragged
}

func (w *window) newPane(draw func(*scene.Scene, scene.Box, *scene.List)) *pane {
	p := &pane{}
	p.window, p.onKey = w, p.list.Key
	p.draw = func(s *scene.Scene, box scene.Box) {
		draw(s, box, &p.list)
		if p.ringed {
			s.Frame(box, scene.None, scene.Heat3, 2, controlRadius)
		}
	}
	p.ExtendBaseWidget(p)
	return p
}

func (p *pane) ring(on bool) {
	if p.ringed != on {
		p.ringed = on
		p.Refresh()
	}
}

// take gives the pane the keyboard.
func (p *pane) take() { p.window.Canvas().Focus(p) }

func (p *pane) FocusGained()           {}
func (p *pane) FocusLost()             { p.ring(false) }
func (p *pane) KeyDown(*fyne.KeyEvent) {}

// KeyUp sees the release of the Tab key that brought the focus here.
func (p *pane) KeyUp(event *fyne.KeyEvent) { p.ring(p.ringed || event.Name == fyne.KeyTab) }

func (p *pane) Tapped(event *fyne.PointEvent) {
	p.take()
	if p.list.OnBar(float64(event.Position.X), float64(event.Position.Y)) {
		p.list.DragBar(float64(event.Position.Y))
	} else {
		p.surface.Tapped(event)
	}
	p.Refresh()
}

func (p *pane) TypedKey(event *fyne.KeyEvent) {
	if p.onKey(keyOf(event)) {
		p.Refresh()
	} else {
		p.window.typedKey(event)
	}
}

func keyOf(event *fyne.KeyEvent) scene.Key {
	if event.Name == fyne.KeyEnter { // on the number pad
		return scene.Enter
	}
	return scene.Key(event.Name)
}

func (p *pane) TypedRune(r rune) {
	if p.onRune != nil {
		p.onRune(r)
		p.Refresh()
	}
}

func (p *pane) Scrolled(event *fyne.ScrollEvent) {
	if p.onScroll != nil {
		p.onScroll(event)
	} else {
		p.list.Scroll(-float64(event.Scrolled.DY))
	}
	p.Refresh()
}

func (p *pane) Dragged(event *fyne.DragEvent) {
	from := event.Position.Subtract(event.Dragged)
	p.onBar = p.onBar || p.list.OnBar(float64(from.X), float64(from.Y))
	switch {
	case p.onBar:
		p.list.DragBar(float64(event.Position.Y))
	case p.onDrag != nil:
		p.onDrag(float64(event.Dragged.DX), float64(event.Dragged.DY))
	default:
		return
	}
	p.Refresh()
}

func (p *pane) DragEnd() { p.onBar = false }
