package gui

import (
	"fyne.io/fyne/v2"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
)

// tip is the note beside the pointer. It lies over the whole window.
type tip struct {
	drawing
	lines   []string
	pointer fyne.Position
}

func newTip() *tip {
	t := &tip{}
	t.draw = func(s *scene.Scene, _ scene.Box) {
		picture.Tip(s, float64(t.pointer.X), float64(t.pointer.Y), t.lines)
	}
	t.Hidden = true
	t.ExtendBaseWidget(t)
	return t
}

// show puts a heading and further lines beside a point of the canvas.
func (t *tip) show(lines []string, pointer fyne.Position) {
	driver := fyne.CurrentApp().Driver()
	if c := driver.CanvasForObject(t); c != nil && c.Overlays().Top() != nil {
		return // it would lie under the dialog
	}
	t.lines = lines
	t.Show()
	t.pointer = pointer.Subtract(driver.AbsolutePositionForObject(t))
	t.Refresh()
}
