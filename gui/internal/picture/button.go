package picture

import "replenish/gui/internal/scene"

// Button is the look of a push button. It has a label, an icon or both.
type Button struct {
	Label   string
	Icon    scene.Icon
	Least   float64 // width
	Primary bool    // it is the next step
	Quiet   bool    // it has no outline
	Off     bool
	Focused bool
}

const (
	buttonIcon   = 16
	buttonRadius = 6
)

var buttonStyle = scene.Body.Strong()

func (b *Button) content(s *scene.Scene) float64 {
	switch {
	case b.Label == "":
		return buttonIcon
	case b.Icon == "":
		return s.Width(b.Label, buttonStyle)
	default:
		return buttonIcon + 7 + s.Width(b.Label, buttonStyle)
	}
}

// Width is the room that the button needs.
func (b *Button) Width(s *scene.Scene) float64 {
	if b.Label == "" {
		return 32
	}
	return max(b.Least, b.content(s)+26)
}

// Draw draws the button.
func (b *Button) Draw(s *scene.Scene, box scene.Box) {
	fill, edge, ink := scene.Card, scene.Faint, scene.Ink
	switch {
	case b.Off:
		fill, edge, ink = scene.Well, scene.Border, scene.Disabled
	case b.Primary:
		fill, edge, ink = scene.Blue, scene.Blue, scene.OnBlue
	case b.Quiet:
		fill, edge = scene.None, scene.None
	}
	s.Frame(box, fill, edge, 1, buttonRadius)
	if b.Focused && fill == scene.Blue {
		s.Frame(box.Inset(2, 2), scene.None, scene.OnBlue, 1, buttonRadius-2)
	} else if b.Focused {
		s.Frame(box, scene.None, scene.Blue, 2, buttonRadius)
	}
	box.CutLeft(max(0, box.W-b.content(s)) / 2)
	if b.Icon != "" {
		s.Icon(box.CutLeft(buttonIcon), b.Icon, buttonIcon, ink)
		box.CutLeft(7)
	}
	if b.Label != "" {
		s.Text(box, b.Label, buttonStyle.In(ink))
	}
}

// Tip draws a heading, which may be empty, and further lines beside a point.
func Tip(s *scene.Scene, x, y float64, lines []string) {
	const widest, padding = 420, 9
	styleOf := func(k int) scene.Style {
		if k == 0 {
			return scene.Caption.In(scene.RailInk).Strong()
		}
		return scene.Caption.In(scene.RailInk)
	}
	var box scene.Box
	for k, line := range lines {
		box.W = max(box.W, min(widest, s.Width(line, styleOf(k))+6))
	}
	for k, line := range lines {
		box.H += s.Height(line, box.W, styleOf(k))
	}
	box.W, box.H = box.W+2*padding, min(box.H+2*padding, s.Bounds.H)
	box.X, box.Y = min(x+14, s.Bounds.Right()-box.W-4), y+20
	if box.Bottom() > s.Bounds.Bottom() {
		box.Y = max(0, y-10-box.H)
	}
	s.Frame(box, scene.Rail, scene.Faint, 1, buttonRadius)
	box = box.Inset(padding, padding-0.5)
	for k, line := range lines {
		s.Paragraph(&box, line, styleOf(k))
	}
}
