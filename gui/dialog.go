package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"replenish/excel"
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
)

const (
	dialogMargin = 16
	dialogTitle  = 40
	dialogFoot   = 48
)

// dialog is a modal box with a title, a body and a row of buttons. Escape closes
// it, and Enter presses the last button unless another has the focus.
type dialog struct {
	window  *window
	title   string
	popUp   *widget.PopUp
	buttons []*button
}

// answer is a button that closes a dialog and then acts, if it has an action.
type answer struct {
	label  string
	action func()
}

// newDialog shows a dialog whose body has the given size.
func (w *window) newDialog(title string, body fyne.CanvasObject, width, height float64, buttons ...*button) *dialog {
	d := &dialog{window: w, title: title, buttons: buttons}
	heading := newDrawing(func(s *scene.Scene, box scene.Box) { s.Text(box.CutTop(28), title, scene.Title) })
	objects := []fyne.CanvasObject{heading, body}
	for _, b := range buttons {
		objects = append(objects, b)
	}
	size := fyne.NewSize(float32(width+2*dialogMargin), float32(height+2*dialogMargin+dialogTitle+dialogFoot))
	d.popUp = widget.NewModalPopUp(container.New(arrangement{func(box scene.Box) {
		box = box.Inset(dialogMargin, dialogMargin)
		put(heading, box.CutTop(dialogTitle))
		foot := box.CutBottom(dialogFoot)
		foot = foot.CutBottom(controlHeight)
		putRight(&foot, buttons...)
		put(body, box)
	}, size}, objects...), w.Canvas())
	w.dialogs = append(w.dialogs, d)
	w.tip.Hide()
	last := buttons[len(buttons)-1]
	last.Primary = true
	d.popUp.Show()
	w.Canvas().Focus(last)
	return d
}

func (d *dialog) close() {
	d.window.dialogs = slices.DeleteFunc(d.window.dialogs, func(other *dialog) bool { return other == d })
	d.popUp.Hide()
	if w := d.window; len(w.dialogs) == 0 {
		w.Canvas().Unfocus() // the view may have changed behind the dialog
		w.goTo(w.page)
	}
}

func (d *dialog) typedKey(event *fyne.KeyEvent) {
	switch {
	case event.Name == fyne.KeyEscape:
		d.close()
	case keyOf(event) == scene.Enter:
		d.buttons[len(d.buttons)-1].press()
	}
}

// closing makes a button that closes the topmost dialog before it acts.
func (w *window) closing(a answer) *button {
	b := w.newButton(a.label, "", func() {
		w.dialogs[len(w.dialogs)-1].close()
		if a.action != nil {
			a.action()
		}
	})
	b.Least = 84
	return b
}

// copying makes a button that puts text on the clipboard.
func (w *window) copying(text string) *button {
	b := w.newButton("Copy", scene.CopyIcon, nil)
	b.Least = 96
	b.action = func() {
		w.app.Clipboard().SetContent(text)
		b.Label = "Copied"
		b.Refresh()
	}
	return b
}

func (w *window) showText(title, text string, width float64, buttons ...*button) {
	body := newDrawing(func(s *scene.Scene, box scene.Box) { s.Paragraph(&box, text, scene.Body) })
	w.newDialog(title, body, width, min(420, ruler.Height(text, width, scene.Body)+2), buttons...)
}

// ask puts a question. The last answer is the one that Enter gives.
func (w *window) ask(title, text string, answers ...answer) {
	buttons := make([]*button, len(answers))
	for k, a := range answers {
		buttons[k] = w.closing(a)
	}
	w.showText(title, text, 440, buttons...)
}

// showFindings lists findings, of which the given number at the start are faults.
func (w *window) showFindings(title string, findings []excel.Finding, faults int) {
	list := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) {
		picture.Findings(s, box, list, findings, faults)
	})
	w.newDialog(title, list, 720, picture.FindingsHeight(ruler, 720, 380, findings), w.copying(picture.Lines(findings)), w.closing(answer{label: "Close"}))
}
