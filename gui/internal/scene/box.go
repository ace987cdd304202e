package scene

// Box is a rectangle. Y grows downwards.
type Box struct{ X, Y, W, H float64 }

// Around is the square of a given side that is centred on a point.
func Around(x, y, side float64) Box { return Box{x - side/2, y - side/2, side, side} }

// Right is the x of the right edge.
func (b Box) Right() float64 { return b.X + b.W }

// Bottom is the y of the lower edge.
func (b Box) Bottom() float64 { return b.Y + b.H }

// MidX is the x of the centre.
func (b Box) MidX() float64 { return b.X + b.W/2 }

// MidY is the y of the centre.
func (b Box) MidY() float64 { return b.Y + b.H/2 }

// Inset moves the sides inwards by x and the top and bottom by y.
func (b Box) Inset(x, y float64) Box {
	return Box{b.X + x, b.Y + y, max(0, b.W-2*x), max(0, b.H-2*y)}
}

// Band is the strip of a given height across the middle.
func (b Box) Band(height float64) Box { return Box{b.X, b.MidY() - height/2, b.W, height} }

// Holds reports whether a point is inside.
func (b Box) Holds(x, y float64) bool {
	return x >= b.X && x < b.Right() && y >= b.Y && y < b.Bottom()
}

// Overlaps reports whether two boxes share any area.
func (b Box) Overlaps(o Box) bool {
	return b.X < o.Right() && o.X < b.Right() && b.Y < o.Bottom() && o.Y < b.Bottom()
}

// Covers reports whether another box is wholly inside.
func (b Box) Covers(o Box) bool {
	return o.X >= b.X && o.Right() <= b.Right() && o.Y >= b.Y && o.Bottom() <= b.Bottom()
}

// CutTop removes a strip from the top, or all that is left, and returns it.
func (b *Box) CutTop(height float64) Box {
	cut := Box{b.X, b.Y, b.W, min(height, b.H)}
	b.Y, b.H = b.Y+cut.H, b.H-cut.H
	return cut
}

// CutBottom is CutTop for the lower edge.
func (b *Box) CutBottom(height float64) Box {
	height = min(height, b.H)
	b.H -= height
	return Box{b.X, b.Bottom(), b.W, height}
}

// CutLeft is CutTop for the left edge.
func (b *Box) CutLeft(width float64) Box {
	cut := Box{b.X, b.Y, min(width, b.W), b.H}
	b.X, b.W = b.X+cut.W, b.W-cut.W
	return cut
}

// CutRight is CutTop for the right edge.
func (b *Box) CutRight(width float64) Box {
	width = min(width, b.W)
	b.W -= width
	return Box{b.Right(), b.Y, width, b.H}
}

// Columns divides the box into equal columns with a gap between them.
func (b Box) Columns(count int, gap float64) []Box {
	width := max(0, b.W-gap*float64(count-1)) / float64(count)
	columns := make([]Box, count)
	for k := range columns {
		columns[k] = Box{b.X + float64(k)*(width+gap), b.Y, width, b.H}
	}
	return columns
}
