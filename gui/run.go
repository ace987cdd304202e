package gui

import (
	"context"
	"log"
	"os"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"replenish/gui/internal/crashlog"
	"replenish/gui/internal/opengl"
	"replenish/gui/internal/session"
	"replenish/internal/version"
)

const appID = "app.replenish.desktop"

// Launch is what the program hands to the window.
type Launch struct {
	Icon     []byte // a PNG image
	Sample   []byte // the workbook behind "Try the sample"
	Workbook string // a file to open at once; may be empty
}

// Run opens the window and returns when it is closed. Call it on the main goroutine.
func Run(launch Launch) {
	folder := ownFolder()
	crash, err := crashlog.Start(folder, version.Number)
	if err != nil {
		log.Print("A crash will leave no log: ", err)
	}
	opengl.Require()

	app.SetMetadata(fyne.AppMetadata{ID: appID, Name: "Replenish", Version: version.Number, Migrations: map[string]bool{"fyneDo": true}})
	a := app.NewWithID(appID)
	a.SetIcon(fyne.NewStaticResource("Icon.png", launch.Icon))
	w := newWindow(a, folder, launch.Sample, fyne.Do)
	w.SetMaster()

	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	a.Lifecycle().SetOnStarted(func() {
		go w.state.Watch(ctx, time.Second)
		if launch.Workbook != "" {
			w.open(launch.Workbook)
		}
		if crash != "" {
			w.state.Tell(session.Notice{Tone: session.Warning, File: crash, Text: "Replenish closed unexpectedly last time. The report is in " + crash + "."})
		}
	})
	w.ShowAndRun()
}

// ownFolder is where the preferences, the crash log and the sample are kept.
func ownFolder() string {
	base, err := os.UserConfigDir()
	if err != nil {
		base = os.TempDir()
	}
	return filepath.Join(base, "Replenish")
}
