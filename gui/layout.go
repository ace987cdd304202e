package gui

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
)

const (
	gap           = picture.Gap
	controlHeight = 32
	controlRadius = 6
	cardSide      = 12
	cardTop       = 10
)

func position(x, y float64) fyne.Position { return fyne.NewPos(float32(x), float32(y)) }

// put places an object on whole pixels, and leaves it at least one each way.
func put(object fyne.CanvasObject, box scene.Box) {
	x, y := math.Round(box.X), math.Round(box.Y)
	object.Move(position(x, y))
	object.Resize(fyne.NewSize(float32(max(1, math.Round(box.Right())-x)), float32(max(1, math.Round(box.Bottom())-y))))
}

// putRight lines up the visible buttons against the right of a box, and cuts off
// the room they took.
func putRight(box *scene.Box, buttons ...*button) {
	for _, b := range slices.Backward(buttons) {
		if b.Visible() {
			put(b, box.CutRight(b.width()).Band(controlHeight))
			box.CutRight(6)
		}
	}
}

// showIf shows or hides objects.
func showIf(visible bool, objects ...fyne.CanvasObject) {
	for _, object := range objects {
		if visible && !object.Visible() {
			object.Show()
		} else if !visible && object.Visible() {
			object.Hide()
		}
	}
}

// arrangement is a layout given as a function that cuts up a box.
type arrangement struct {
	place func(scene.Box)
	least fyne.Size
}

func (a arrangement) MinSize([]fyne.CanvasObject) fyne.Size { return a.least }

func (a arrangement) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	if size.Width > 0 {
		a.place(scene.Box{W: float64(size.Width), H: float64(size.Height)})
	}
}

// arrange holds objects that a function places. Tab visits them in the order given.
func arrange(place func(scene.Box), objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(arrangement{place: place}, objects...)
}

// card is the background of a group of widgets.
type card struct{ drawing }

func newCard() *card {
	c := &card{drawing{draw: func(s *scene.Scene, box scene.Box) { s.Card(box) }}}
	c.ExtendBaseWidget(c)
	return c
}

// at places the card and returns the room inside.
func (c *card) at(box scene.Box) scene.Box {
	put(c, box)
	return box.Inset(cardSide, cardTop)
}
