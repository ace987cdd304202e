package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/widget"
)

// Launch is what the program hands to the window.
type Launch struct {
	Icon []byte // a PNG image
}

// Run opens the window and returns when it is closed.
func Run(launch Launch) {
	a := app.NewWithID("app.replenish.desktop")
	a.SetIcon(fyne.NewStaticResource("Icon.png", launch.Icon))
	w := a.NewWindow("Replenish")
	w.SetContent(widget.NewLabel("Replenish"))
	w.Resize(fyne.NewSize(1200, 660))
	w.ShowAndRun()
}
