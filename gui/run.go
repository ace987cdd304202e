package gui

import (
	"context"
	"log"
	"os"
	"path/filepath"
	"sync"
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
	post, closed := quietExit(a)
	w := newWindow(a, folder, launch.Sample, post)
	w.SetOnClosed(closed)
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

// quietExit keeps work off Fyne's queue while the app ends, when Fyne closes the
// queue under any sender and so panics. It gives a fyne.Do that does nothing once
// closed has been called.
func quietExit(a fyne.App) (post func(func()), closed func()) {
	// Fyne itself queues this hook, to save preferences of its own that we do not use.
	if lifecycle, ok := a.Lifecycle().(interface{ SetOnStoppedHookExecuted(func()) }); ok {
		lifecycle.SetOnStoppedHookExecuted(nil)
	}
	var lock sync.Mutex
	open := true
	post = func(f func()) {
		lock.Lock()
		defer lock.Unlock()
		if open {
			fyne.Do(f)
		}
	}
	return post, func() {
		lock.Lock()
		defer lock.Unlock()
		open = false
	}
}

// ownFolder is where the preferences, the crash log and the sample are kept.
func ownFolder() string {
	base, err := os.UserConfigDir()
	if err != nil {
		base = os.TempDir()
	}
	return filepath.Join(base, "Replenish")
}
