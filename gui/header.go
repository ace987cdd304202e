package gui

import (
	"fyne.io/fyne/v2"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
)

// header names the page and holds the main actions. The next step stands out.
type header struct {
	window              *window
	content             *fyne.Container
	open, solve, export *button
}

func (w *window) newHeader() *header {
	h := &header{
		window: w,
		open:   w.newButton("Open", scene.FolderIcon, w.chooseWorkbook),
		export: w.newButton("Export", scene.DropIcon, func() { w.export(func() {}) }),
		solve: w.newButton("Solve", scene.PlayIcon, func() {
			if w.state.Task == session.Idle {
				w.startSolving()
			} else {
				w.state.Stop()
			}
		}),
	}
	h.solve.Least = 96
	title := w.newSurface(func(s *scene.Scene, box scene.Box) { picture.Header(s, box, w.state, w.page) })
	h.content = arrange(func(box scene.Box) {
		putRight(&box, h.open, h.solve, h.export)
		put(title, box)
	}, title, h.open, h.solve, h.export)
	return h
}

func (h *header) update() {
	state := h.window.state
	idle, current := state.Task == session.Idle, state.Shown != nil && !state.Shown.OutOfDate
	h.open.Off, h.export.Off = !idle, !state.CanExport()
	h.export.Primary = current
	if idle {
		h.solve.Label, h.solve.Icon, h.solve.Off, h.solve.Primary = "Solve", scene.PlayIcon, !state.Ready(), !current
	} else {
		h.solve.Label, h.solve.Icon, h.solve.Off, h.solve.Primary = "Stop", scene.StopIcon, state.Stopping, true
	}
}

// banner tells of the last task's outcome, or that the workbook has changed.
type banner struct {
	window       *window
	content      *fyne.Container
	notice       session.Notice
	act, dismiss *button
}

func (w *window) newBanner() *banner {
	b := &banner{
		window:  w,
		act:     w.newButton("", "", nil),
		dismiss: w.newIconButton(scene.CrossIcon, "Dismiss", func() { w.state.Tell(session.Notice{}) }),
	}
	b.dismiss.Quiet = true
	text := w.newSurface(func(s *scene.Scene, box scene.Box) { picture.Banner(s, box, b.notice, b.buttonRoom()) })
	b.content = arrange(func(box scene.Box) {
		put(text, box)
		box.CutRight(6)
		putRight(&box, b.act, b.dismiss)
	}, text, b.act, b.dismiss)
	return b
}

func (b *banner) buttonRoom() float64 { return b.act.width() + b.dismiss.width() + 24 }

func (b *banner) height(width float64) float64 {
	return picture.BannerHeight(ruler, width, b.notice, b.buttonRoom())
}

func (b *banner) update() {
	w := b.window
	state := w.state
	b.notice, b.act.Label, b.act.Primary = state.Notice, "", false
	stale := state.Changed && state.Task == session.Idle && (b.notice.Text == "" || b.notice.Tone == session.Success)
	switch {
	case stale:
		b.notice = session.Notice{Tone: session.Warning, Text: state.Name() + " has been saved since it was read."}
		if state.Shown != nil {
			b.notice.Text += " The plan shown is out of date."
		}
		b.act.Label, b.act.Primary, b.act.action = "Reload", true, w.reload
	case b.notice.File != "":
		b.act.Label, b.act.action = "Open it", func() { w.launch(b.notice.File) }
	}
	showIf(b.notice.Text != "", b.content)
	showIf(b.act.Label != "", b.act)
	showIf(b.notice.Text != "" && !stale, b.dismiss)
}
