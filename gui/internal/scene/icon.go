package scene

import (
	"fmt"
	"image/color"
)

// Icon is a line drawing: an SVG path on a grid of 24 by 24.
type Icon string

const ring = "M12 3 C17 3 21 7 21 12 C21 17 17 21 12 21 C7 21 3 17 3 12 C3 7 7 3 12 3 Z "

// The icons.
const (
	SheetIcon    Icon = "M4 4 H20 V20 H4 Z M4 9.5 H20 M4 14.8 H20 M10 4 V20"
	PlayIcon     Icon = "M7 4.5 L19 12 L7 19.5 Z"
	BarsIcon     Icon = "M4 20 H20 M7 16 V11 M12 16 V4.5 M17 16 V8"
	TreeIcon     Icon = "M3 9.5 H8 V14.5 H3 Z M16 3.5 H21 V8.5 H16 Z M16 15.5 H21 V20.5 H16 Z M8 12 H12 M16 6 H12 V18 H16"
	TruckIcon    Icon = "M2 5.5 H14 V15.5 H2 Z M14 9 H18.5 L22 12.5 V15.5 H14 M5 18.8 H8 M16 18.8 H19"
	CalendarIcon Icon = "M4 5.5 H20 V20 H4 Z M4 10 H20 M8 3 V7 M16 3 V7 M8 14.8 H10 M14 14.8 H16"
	SlidersIcon  Icon = "M4 7 H20 M4 17 H20 M9 4 V10 M15 14 V20"
	TickIcon     Icon = ring + "M8 12.3 L11 15.2 L16.2 9.2"
	InfoIcon     Icon = ring + "M12 11.2 V16.5 M12 7.6 V7.9"
	WarningIcon  Icon = "M12 3.5 L21.5 20 H2.5 Z M12 10 V14 M12 16.9 V17.1"
	FolderIcon   Icon = "M3 5.5 H9.5 L11.5 8 H21 V19 H3 Z"
	NewIcon      Icon = "M5 3 H14 L19 8 V21 H5 Z M12 10.5 V16.5 M9 13.5 H15"
	HomeIcon     Icon = "M4 11 L12 4 L20 11 V20 H14.5 V14.5 H9.5 V20 H4 Z"
	StopIcon     Icon = "M6 6 H18 V18 H6 Z"
	CopyIcon     Icon = "M9 9 H20 V20 H9 Z M5.5 15 H4 V4 H15 V5.5"
	CrossIcon    Icon = "M6 6 L18 18 M18 6 L6 18"
	PlusIcon     Icon = "M5 12 H19 M12 5 V19"
	MinusIcon    Icon = "M5 12 H19"
	LeftIcon     Icon = "M15 5 L8 12 L15 19"
	RightIcon    Icon = "M9 5 L16 12 L9 19"
	UpIcon       Icon = "M12 20 V5 M5.5 11.5 L12 5 L18.5 11.5"
	DropIcon     Icon = "M12 4 V15 M7.5 10.5 L12 15 L16.5 10.5 M4 16 V20 H20 V16"
)

// SVG gives the icon as an image in one colour.
func (i Icon) SVG(c color.NRGBA) []byte {
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">`+
		`<path d="%s" fill="none" stroke="#%02x%02x%02x" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"/></svg>`,
		i, c.R, c.G, c.B)
}
