package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
)

// button is a push button that answers Enter as well as the space bar, and
// shows the focus as a ring.
type button struct {
	surface
	picture.Button
	hint   string // the tip, which a button without a label needs
	action func()
}

func (w *window) newButton(label string, icon scene.Icon, action func()) *button {
	b := &button{Button: picture.Button{Label: label, Icon: icon}, action: action}
	b.window = w
	b.draw = func(s *scene.Scene, box scene.Box) {
		b.Draw(s, box)
		if !b.Off {
			s.OnTap(box, b.press)
		}
		if b.hint != "" {
			s.OnHover(box, func() []string { return []string{"", b.hint} })
		}
	}
	b.ExtendBaseWidget(b)
	return b
}

func (w *window) newIconButton(icon scene.Icon, hint string, action func()) *button {
	b := w.newButton("", icon, action)
	b.hint = hint
	return b
}

func (b *button) width() float64 { return b.Width(ruler) }

func (b *button) press() {
	if !b.Off && b.Visible() {
		b.action()
	}
}

func (b *button) Disabled() bool { return b.Off }
func (b *button) Disable()       { b.Off = true }
func (b *button) Enable()        { b.Off = false }
func (b *button) TypedRune(rune) {}

func (b *button) FocusGained() {
	b.Focused = true
	b.Refresh()
}

func (b *button) FocusLost() {
	b.Focused = false
	b.Refresh()
}

func (b *button) TypedKey(event *fyne.KeyEvent) {
	if key := keyOf(event); key == scene.Enter || key == scene.Space {
		b.press()
	} else {
		b.window.typedKey(event)
	}
}

// field is a line to type in. It hands on Escape, and the keys that move down a list.
type field struct {
	widget.Entry
	window *window
	steers *pane // may be nil
}

func (w *window) newField(placeholder string) *field {
	f := &field{window: w}
	f.PlaceHolder, f.Wrapping = placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	f.ExtendBaseWidget(f)
	return f
}

func (f *field) TypedKey(event *fyne.KeyEvent) {
	switch key := keyOf(event); {
	case event.Name == fyne.KeyEscape:
		f.window.typedKey(event)
	case f.steers != nil && (key == scene.Up || key == scene.Down || key == scene.PageUp || key == scene.PageDown):
		f.steers.TypedKey(event)
	default:
		f.Entry.TypedKey(event)
	}
}

// take gives the field the keyboard, with its text ready to be typed over.
func (f *field) take() {
	f.window.Canvas().Focus(f)
	f.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func shortcut(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}
