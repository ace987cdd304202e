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

// showTip puts a heading and further lines beside a point of the canvas.
func (w *window) showTip(lines []string, pointer fyne.Position) {
	if len(w.dialogs) == 0 { // or it would lie under the dialog
		menu := w.Canvas().Size().Height - w.tip.Size().Height
		w.tip.lines, w.tip.pointer = lines, pointer.SubtractXY(0, menu)
		w.tip.Show()
		w.tip.Refresh()
	}
}
