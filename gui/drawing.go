package gui

import (
	"fmt"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"replenish/gui/internal/scene"
)

// drawing is a widget that paints a scene and lets the pointer through.
type drawing struct {
	widget.BaseWidget
	draw  func(s *scene.Scene, box scene.Box)
	scene scene.Scene
	glow  canvas.Rectangle // over what the pointer is on
}

func newDrawing(draw func(*scene.Scene, scene.Box)) *drawing {
	d := &drawing{draw: draw}
	d.ExtendBaseWidget(d)
	return d
}

func measure(text string, font scene.Font) float64 {
	return float64(fyne.MeasureText(text, float32(font.Size), fyne.TextStyle{Bold: font.Bold}).Width)
}

// ruler measures text outside any drawing.
var ruler = &scene.Scene{Measure: measure}

func (d *drawing) CreateRenderer() fyne.WidgetRenderer {
	d.scene.Measure = measure
	return &painter{drawing: d}
}

// painter turns a scene's shapes into canvas objects, which it reuses.
type painter struct {
	drawing *drawing
	size    fyne.Size
	objects []fyne.CanvasObject

	rectangles pool[canvas.Rectangle]
	lines      pool[canvas.Line]
	texts      pool[canvas.Text]
	images     pool[canvas.Image]
}

type pool[T any] struct {
	items []*T
	used  int
}

func (p *pool[T]) next() *T {
	if p.used == len(p.items) {
		p.items = append(p.items, new(T))
	}
	p.used++
	return p.items[p.used-1]
}

func (p *painter) Destroy()                     {}
func (p *painter) MinSize() fyne.Size           { return fyne.Size{} }
func (p *painter) Objects() []fyne.CanvasObject { return p.objects }

func (p *painter) Layout(size fyne.Size) {
	if size != p.size {
		p.Refresh()
	}
}

func (p *painter) Refresh() {
	d := p.drawing
	p.size, p.objects = d.Size(), p.objects[:0]
	p.rectangles.used, p.lines.used, p.texts.used, p.images.used = 0, 0, 0, 0
	d.scene.Reset(float64(p.size.Width), float64(p.size.Height))
	if d.Visible() && p.size.Width > 0 && p.size.Height > 0 {
		d.draw(&d.scene, d.scene.Bounds)
	}
	dark := dark()
	for k := range d.scene.Shapes {
		p.objects = append(p.objects, p.paint(&d.scene.Shapes[k], dark))
	}
	d.glow.FillColor, d.glow.CornerRadius = scene.Hover.In(dark), 4
	p.objects = append(p.objects, &d.glow)
	canvas.Refresh(&d.glow) // asks for a new frame
}

func (p *painter) paint(shape *scene.Shape, dark bool) fyne.CanvasObject {
	box, colour := shape.Box, shape.Colour.In(dark)
	switch shape.Kind {
	case scene.LineShape:
		line := p.lines.next()
		line.StrokeColor, line.StrokeWidth = colour, float32(shape.Width)
		line.Position1, line.Position2 = position(box.X, box.Y), position(box.Right(), box.Bottom())
		return line
	case scene.TextShape:
		text := p.texts.next()
		text.Text, text.Color, text.TextSize, text.TextStyle.Bold = shape.Text, colour, float32(shape.Font.Size), shape.Font.Bold
		size := text.MinSize()
		text.Move(position(math.Round(box.X), math.Round(box.MidY()-float64(size.Height)/2)))
		text.Resize(size)
		return text
	case scene.IconShape:
		image := p.images.next()
		put(image, box)
		if name := fmt.Sprintf("%s %v.svg", shape.Icon, colour); image.Resource == nil || image.Resource.Name() != name {
			image.Resource = fyne.NewStaticResource(name, shape.Icon.SVG(colour))
			image.Refresh()
		}
		return image
	default:
		rectangle := p.rectangles.next()
		rectangle.FillColor, rectangle.StrokeColor = colour, shape.Edge.In(dark)
		rectangle.StrokeWidth, rectangle.CornerRadius = float32(shape.Width), float32(shape.Radius)
		put(rectangle, box)
		return rectangle
	}
}
