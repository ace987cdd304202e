package gui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"replenish/gui/internal/prefs"
	"replenish/gui/internal/scene"
)

// look dresses Fyne's own widgets in the colours of the scenes.
type look struct {
	fyne.Theme
	choice prefs.Theme
}

var roles = map[fyne.ThemeColorName]scene.Colour{
	theme.ColorNameBackground:          scene.Page,
	theme.ColorNameDisabled:            scene.Disabled,
	theme.ColorNameError:               scene.Bad,
	theme.ColorNameFocus:               scene.BlueSoft,
	theme.ColorNameForeground:          scene.Ink,
	theme.ColorNameForegroundOnError:   scene.OnBlue,
	theme.ColorNameForegroundOnPrimary: scene.OnBlue,
	theme.ColorNameHover:               scene.Hover,
	theme.ColorNameInputBackground:     scene.Card,
	theme.ColorNameInputBorder:         scene.Faint,
	theme.ColorNameMenuBackground:      scene.Card,
	theme.ColorNameOverlayBackground:   scene.Card,
	theme.ColorNamePlaceHolder:         scene.Muted,
	theme.ColorNamePrimary:             scene.Blue,
	theme.ColorNameSelection:           scene.Heat2,
	theme.ColorNameSeparator:           scene.Border,
}

func (l look) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch l.choice {
	case prefs.Light:
		variant = theme.VariantLight
	case prefs.Dark:
		variant = theme.VariantDark
	default:
	}
	role, ours := roles[name]
	if !ours {
		return l.Theme.Color(name, variant)
	}
	colour := role.In(variant == theme.VariantDark)
	if name == theme.ColorNameForeground {
		// Menus set their shortcuts in the low byte of 95% of this alpha, which for a
		// wholly opaque colour is too faint to read.
		r, g, b, _ := colour.RGBA()
		return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 0xFE80}
	}
	return colour
}

func (l look) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13
	case theme.SizeNameInnerPadding:
		return 7
	case theme.SizeNameInlineIcon:
		return 18
	case theme.SizeNameInputRadius:
		return controlRadius
	default:
		return l.Theme.Size(name)
	}
}

// dark reports whether the dark theme is in use.
func dark() bool { return theme.Color(theme.ColorNameBackground) == scene.Page.In(true) }

func (w *window) setTheme(choice prefs.Theme) {
	w.prefs.Theme = choice
	w.app.Settings().SetTheme(look{theme.DefaultTheme(), choice})
}
