package scene

import (
	"math"
	"testing"
)

// luminance is the relative luminance of WCAG 2.
func luminance(c Colour, dark bool) float64 {
	linear := func(channel uint8) float64 {
		x := float64(channel) / 255
		if x <= 0.04045 {
			return x / 12.92
		}
		return math.Pow((x+0.055)/1.055, 2.4)
	}
	rgb := c.In(dark)
	return 0.2126*linear(rgb.R) + 0.7152*linear(rgb.G) + 0.0722*linear(rgb.B)
}

func TestTextMeetsTheContrastOfWCAG(t *testing.T) {
	pairs := [][2]Colour{{OrangeInk, OrangeSoft}, {Bad, BadSoft}, {Good, GoodSoft}, {RailMuted, Rail}}
	for _, ground := range []Colour{Page, Card, Well, BlueSoft} {
		for _, ink := range []Colour{Ink, Muted, Blue, OrangeInk, Good, Bad} {
			pairs = append(pairs, [2]Colour{ink, ground})
		}
	}
	for _, ground := range []Colour{Blue, Rail, RailRaised, Heat1, Heat2, Heat3, Heat4, Heat5} {
		pairs = append(pairs, [2]Colour{ground.Lettering(), ground})
	}
	for _, dark := range []bool{false, true} {
		for _, pair := range pairs {
			a, b := luminance(pair[0], dark)+0.05, luminance(pair[1], dark)+0.05
			if ratio := max(a/b, b/a); ratio < 4.5 {
				t.Errorf("%v on %v has contrast %.2f", pair[0].In(dark), pair[1].In(dark), ratio)
			}
		}
	}
}

func TestHeatCanBeReadWithoutHue(t *testing.T) {
	for heat := Heat1; heat < Heat5; heat++ {
		if luminance(heat+1, false) >= luminance(heat, false) || luminance(heat+1, true) <= luminance(heat, true) {
			t.Errorf("step %d does not stand out more than the one before", heat-Heat1+2)
		}
	}
}
