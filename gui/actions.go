package gui

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"replenish/excel"
	"replenish/gui/internal/files"
	"replenish/gui/internal/picture"
	"replenish/gui/internal/session"
	"replenish/solver/model"
)

func (w *window) fail(err error) {
	w.state.Tell(session.Notice{Tone: session.Failure, Text: session.Sentence(err)})
}

// isSample reports whether a path is the copy of the sample that the app keeps.
func (w *window) isSample(path string) bool { return filepath.Dir(filepath.Dir(path)) == w.folder }

func (w *window) chooseWorkbook() {
	w.choose(request{title: "Open a workbook", verb: "Open", folder: w.prefs.Folder, chosen: w.receive})
}

func (w *window) openSample() {
	if path, err := files.Unpack(w.folder, w.sample); err != nil {
		w.fail(err)
	} else {
		w.open(path)
	}
}

func (w *window) dropped(_ fyne.Position, items []fyne.URI) {
	if len(items) > 0 && len(w.dialogs) == 0 {
		w.receive(filepath.FromSlash(items[0].Path()))
	}
}

// receive opens a file as a workbook, unless it is a plan for the open one.
func (w *window) receive(path string) {
	if !w.state.Ready() || path == w.state.Path {
		w.open(path)
		return
	}
	w.state.Check(path, func() {
		if w.state.Rejected != nil {
			w.open(path)
		} else {
			w.goTo(picture.OverviewPage)
		}
	})
}

func (w *window) reload() { w.open(w.state.Path) }

// open reads a workbook. Reading the open one again keeps its plans.
func (w *window) open(path string) {
	if w.state.Task != session.Idle {
		w.state.Tell(session.Notice{Tone: session.Warning, Text: "Replenish is busy. Wait or press Stop, then open " + filepath.Base(path) + " again."})
		return
	}
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	read := func() {
		w.state.Open(path, func() {
			if !w.isSample(path) && files.Exists(path) {
				w.prefs.Opened(path)
				w.remember()
			}
			w.goTo(picture.InputPage)
		})
	}
	if path == w.state.Path {
		read()
	} else {
		w.beforeLosingPlans("Open anyway", read)
	}
}

// beforeLosingPlans does something that discards the plans, once the planner has
// had the chance to export.
func (w *window) beforeLosingPlans(anyway string, proceed func()) {
	if !w.state.Unexported() {
		proceed()
		return
	}
	answers := []answer{{"Cancel", nil}, {anyway, proceed}}
	if w.state.CanExport() {
		answers = []answer{{anyway, proceed}, {"Cancel", nil}, {"Export…", func() { w.export(proceed) }}}
	}
	w.ask("The plan has not been exported", "Plans are not kept unless you export them to a workbook.", answers...)
}

func (w *window) quit() {
	leave := func() {
		w.state.Stop()
		w.remember()
		w.Close()
	}
	for len(w.dialogs) > 0 {
		w.dialogs[len(w.dialogs)-1].close()
	}
	switch w.state.Task {
	case session.Solving:
		w.ask("A plan is still being made", "If you close now, it is lost. Stop keeps the best plan so far.", answer{"Close anyway", leave}, answer{"Cancel", nil})
	case session.Writing:
		w.ask(w.state.Subject+" is still being saved", "If you close now, it is not written.", answer{"Close anyway", leave}, answer{"Cancel", nil})
	default:
		w.beforeLosingPlans("Close anyway", leave)
	}
}

// startSolving solves the workbook as it is or, on the What if page, as the form has it.
func (w *window) startSolving() {
	if w.page == picture.WhatIfPage {
		w.whatIf.submit()
		return
	}
	w.withLatestFigures(func() {
		w.state.Solve(w.solve.way(), model.Changes{}, func() {
			if w.state.NoPlan != nil {
				w.goTo(picture.SolvePage)
			} else if w.page == picture.SolvePage {
				w.goTo(picture.OverviewPage)
			}
		})
		w.goTo(picture.SolvePage)
	})
}

// withLatestFigures reloads the workbook before it solves, if that has been saved
// again: nobody wants a new plan for the old figures.
func (w *window) withLatestFigures(solve func()) {
	if !w.state.Changed {
		solve()
		return
	}
	w.state.Open(w.state.Path, func() {
		if w.state.Input == nil {
			w.goTo(picture.InputPage)
		} else {
			solve()
		}
	})
}

// export asks where the shown plan should go, writes it, and then calls done.
func (w *window) export(done func()) {
	folder, name := filepath.Split(excel.PlanPath(w.state.Path))
	if w.isSample(w.state.Path) {
		folder = w.prefs.Folder
	}
	if w.state.Shown.WhatIf() != "" {
		name = strings.TrimSuffix(name, ".xlsx") + "-what-if.xlsx"
	}
	w.choose(request{title: "Export the plan", verb: "Export", folder: folder, name: name, chosen: func(path string) { w.state.Export(path, done) }})
}

func (w *window) createTemplate() {
	w.choose(request{title: "Create a template", verb: "Create", folder: w.prefs.Folder, name: "my-network.xlsx", chosen: func(path string) {
		w.state.Template(path, func() {
			w.prefs.Opened(path)
			w.remember()
		})
	}})
}

func (w *window) choosePlan() {
	w.choose(request{title: "Check a plan against " + w.state.Name(), verb: "Check", folder: w.prefs.Folder, chosen: w.check})
}

func (w *window) check(path string) {
	w.state.Check(path, func() {
		if rejected := w.state.Rejected; rejected != nil {
			w.showFindings(filepath.Base(path)+" cannot be checked", rejected, len(rejected))
		} else {
			w.goTo(picture.OverviewPage)
		}
	})
}

// launch opens a file in the program that the system has for it.
func (w *window) launch(path string) {
	go func() {
		if err := files.Launch(path); err != nil {
			w.post(func() { w.fail(err) })
		}
	}()
}

// find goes to the nearest search field.
func (w *window) find() {
	if w.shown.search == nil && w.state.Shown != nil {
		w.goTo(picture.SchedulePage)
	} else if w.shown.search == nil {
		w.goTo(picture.InputPage)
	}
	w.shown.search.take()
}

// copyView puts the problems or reasons that the view lists on the clipboard.
func (w *window) copyView() {
	if w.shown.text == nil || len(w.dialogs) > 0 {
		return
	}
	if text := w.shown.text(); text != "" {
		w.app.Clipboard().SetContent(text)
		w.state.Tell(session.Notice{Text: "The list is copied, ready to paste."})
	}
}
