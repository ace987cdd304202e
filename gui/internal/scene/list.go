package scene

// Rows is the content of a list.
type Rows struct {
	Count    int
	Height   float64
	HeightOf func(row int, width float64) float64 // if set, replaces Height
	Draw     func(row int, box Box)
}

// Gutter is the room that a list keeps on its right for the scroll bar.
const Gutter = 12

// List is the scroll position and selection of a list. It draws only the rows in
// view, so its cost does not depend on their number, and it never cuts one in two.
type List struct {
	OnSelect func(row int) // may be nil
	OnOpen   func(row int) // on Enter, or a tap on the selected row; may be nil

	chosen       int // the selected row plus 1
	reveal       bool
	first, shown int
	count        int
	wheel        float64
	track        Box
}

// Selected is the selected row, or -1.
func (l *List) Selected() int { return l.chosen - 1 }

// Select selects a row, or none for -1, and brings it into view. It does not call OnSelect.
func (l *List) Select(row int) {
	l.reveal = l.reveal || row != l.Selected()
	l.chosen = row + 1
}

// Rewind goes back to the top, for new content.
func (l *List) Rewind() { l.first, l.chosen = 0, 0 }

// Draw draws the rows that fit a box.
func (l *List) Draw(s *Scene, box Box, rows Rows) {
	l.count, l.track = rows.Count, box.CutRight(Gutter)
	height := func(row int) float64 {
		if rows.HeightOf != nil {
			return rows.HeightOf(row, box.W)
		}
		return rows.Height
	}
	// topFor is the first row in view when a given row is the last.
	topFor := func(last int) int {
		for room := box.H - height(last); last > 0 && height(last-1) <= room; last-- {
			room -= height(last - 1)
		}
		return last
	}
	if l.chosen > l.count {
		l.chosen = 0
	}
	l.shown = 0
	if l.count == 0 {
		return
	}
	if l.reveal && l.chosen > 0 {
		l.first = min(max(l.first, topFor(l.Selected())), l.Selected())
	}
	l.reveal, l.first = false, max(0, min(l.first, topFor(l.count-1)))
	for row := l.first; row < l.count && (l.shown == 0 || height(row) <= box.H+0.01); row++ {
		place := box.CutTop(height(row))
		if row == l.Selected() {
			s.Fill(place, BlueSoft, 6)
		}
		s.OnTap(place, func() { l.tap(row) })
		rows.Draw(row, place)
		l.shown++
	}
	if l.shown < l.count {
		thumb := max(24, l.track.H*float64(l.shown)/float64(l.count))
		top := (l.track.H - thumb) * float64(l.first) / float64(l.count-l.shown)
		s.Fill(Box{l.track.Right() - 6, l.track.Y + top, 6, thumb}, Faint, 3)
	}
}

func (l *List) tap(row int) {
	if row == l.Selected() && l.OnOpen != nil {
		l.OnOpen(row)
		return
	}
	l.move(row)
}

func (l *List) move(row int) {
	if l.count == 0 {
		return
	}
	l.Select(max(0, min(row, l.count-1)))
	l.reveal = true
	if l.OnSelect != nil {
		l.OnSelect(l.Selected())
	}
}

// Key acts on a key, and reports whether the list uses it.
func (l *List) Key(key Key) bool {
	switch key {
	case Up:
		l.move(l.Selected() - 1)
	case Down:
		l.move(l.Selected() + 1)
	case PageUp:
		l.move(l.Selected() - l.shown)
	case PageDown:
		l.move(l.Selected() + l.shown)
	case Home:
		l.move(0)
	case End:
		l.move(l.count - 1)
	case Enter, Space:
		if l.chosen == 0 || l.OnOpen == nil {
			return false
		}
		l.OnOpen(l.Selected())
	default:
		return false
	}
	return true
}

// Scroll moves down the list by a distance of the wheel, or up if it is negative.
func (l *List) Scroll(distance float64) {
	l.wheel += distance / 25 * max(1, float64(l.shown/6))
	rows := int(l.wheel)
	l.first, l.wheel = max(0, l.first+rows), l.wheel-float64(rows)
}

// OnBar reports whether a point is on the scroll bar.
func (l *List) OnBar(x, y float64) bool { return l.shown < l.count && l.track.Inset(-4, 0).Holds(x, y) }

// DragBar moves the middle of the scroll bar's thumb to a height.
func (l *List) DragBar(y float64) {
	l.first = max(0, int((y-l.track.Y)/l.track.H*float64(l.count))-l.shown/2)
}

// Key is a key that moves about a picture, by its X11 name.
type Key string

// The keys.
const (
	Up       Key = "Up"
	Down     Key = "Down"
	Left     Key = "Left"
	Right    Key = "Right"
	PageUp   Key = "Prior"
	PageDown Key = "Next"
	Home     Key = "Home"
	End      Key = "End"
	Enter    Key = "Return"
	Space    Key = "Space"
)
