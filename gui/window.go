package gui

import (
	"log"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/prefs"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
)

var (
	firstSize = fyne.NewSize(1240, 640) // fits 1280 by 720 with a title bar and a task bar
	leastSize = fyne.NewSize(1060, 570) // without the menu
)

// view is one of the window's pages.
type view struct {
	content *fyne.Container
	update  func()        // brings its widgets up to date, before they are drawn
	focus   func()        // gives the keyboard to its main widget
	search  *field        // may be nil
	text    func() string // what it has to copy; may be nil
}

// window is the app's one window. All its methods run on Fyne's goroutine.
type window struct {
	fyne.Window
	app    fyne.App
	post   func(func())
	state  *session.Session
	prefs  *prefs.Prefs
	folder string // the app's own
	sample []byte

	page    picture.Page
	views   [picture.Pages]*view
	missing *view // stands in for a view that has nothing to show yet
	shown   *view
	solve   *solveView
	whatIf  *whatIfView

	stage   *fyne.Container
	rail    *pane
	header  *header
	banner  *banner
	tip     *tip
	menus   *menus
	dialogs []*dialog // the topmost last
}

// newWindow builds the window. post runs a function on Fyne's goroutine.
func newWindow(app fyne.App, folder string, sample []byte, post func(func())) *window {
	w := &window{Window: app.NewWindow("Replenish"), app: app, post: post, prefs: prefs.Load(folder), folder: folder, sample: sample}
	w.setTheme(w.prefs.Theme)
	w.state = session.New(post, w.refresh)
	w.tip, w.header, w.banner = newTip(), w.newHeader(), w.newBanner()
	w.solve, w.whatIf, w.missing = w.newSolveView(), w.newWhatIfView(), w.newMissingView()
	w.views = [...]*view{
		picture.StartPage: w.newStartView(), picture.InputPage: w.newInputView(), picture.SolvePage: &w.solve.view,
		picture.OverviewPage: w.newOverview(), picture.NetworkPage: w.newNetworkView(), picture.VehiclesPage: w.newVehiclesView(),
		picture.SchedulePage: w.newScheduleView(), picture.WhatIfPage: &w.whatIf.view,
	}
	w.rail, w.stage, w.menus = w.newRail(), container.NewStack(), w.newMenus()

	w.SetPadded(false)
	w.SetContent(container.New(arrangement{w.place, leastSize}, w.rail, w.stage, w.banner.content, w.header.content, w.tip))
	w.Canvas().SetOnTypedKey(w.typedKey)
	w.Canvas().AddShortcut(&fyne.ShortcutCopy{}, func(fyne.Shortcut) { w.copyView() })
	w.SetOnDropped(w.dropped)
	w.SetCloseIntercept(w.quit)
	if size := fyne.NewSize(w.prefs.Width, w.prefs.Height); size.Width > 0 && size.Height > 0 {
		w.Resize(size.Max(leastSize))
	} else {
		w.Resize(firstSize)
	}
	w.goTo(picture.StartPage)
	return w
}

func (w *window) place(box scene.Box) {
	put(w.tip, box)
	put(w.rail, box.CutLeft(172))
	box = box.Inset(16, 0)
	put(w.header.content, box.CutTop(60))
	box.CutBottom(gap)
	if w.banner.content.Visible() {
		put(w.banner.content, box.CutTop(w.banner.height(box.W)))
		box.CutTop(8)
	}
	put(w.stage, box)
}

func (w *window) newRail() *pane {
	rail := w.newPane(func(s *scene.Scene, box scene.Box, _ *scene.List) { picture.Rail(s, box, w.state, w.page, w.goTo) })
	rail.onKey = func(key scene.Key) bool {
		step, moves := map[scene.Key]picture.Page{scene.Up: -1, scene.Down: 1}[key]
		if moves {
			w.page = max(0, min(w.page+step, picture.Pages-1))
			w.refresh()
		}
		return moves
	}
	return rail
}

// goTo turns to a page and gives it the keyboard.
func (w *window) goTo(page picture.Page) {
	w.page = page
	w.refresh()
	if len(w.dialogs) == 0 {
		w.shown.focus()
	}
}

// refresh shows the session as it now is. Only the view in sight does any work.
func (w *window) refresh() {
	shown := w.views[w.page]
	if !w.page.Available(w.state) {
		shown = w.missing
	}
	if shown != w.shown {
		w.shown, w.stage.Objects = shown, []fyne.CanvasObject{shown.content}
		w.tip.Hide()
		if len(w.dialogs) == 0 && w.Canvas().Focused() != w.rail {
			w.Canvas().Unfocus()
		}
	}
	shown.update()
	w.header.update()
	w.banner.update()
	w.menus.update()
	if title := picture.Title(w.state); title != w.Title() {
		w.SetTitle(title)
	}
	w.Content().Refresh()
}

// typedKey acts on a key that the widget with the focus had no use for.
func (w *window) typedKey(event *fyne.KeyEvent) {
	byPeriod := slices.Contains([]picture.Page{picture.NetworkPage, picture.VehiclesPage}, w.page)
	switch {
	case len(w.dialogs) > 0:
		w.dialogs[len(w.dialogs)-1].typedKey(event)
	case event.Name == fyne.KeyEscape && w.state.Task != session.Idle:
		w.state.Stop()
	case event.Name == fyne.KeyEscape:
		w.state.Tell(session.Notice{})
		w.goTo(w.page)
	case event.Name == fyne.KeyLeft && byPeriod:
		w.state.GoTo(w.state.Period - 1)
	case event.Name == fyne.KeyRight && byPeriod:
		w.state.GoTo(w.state.Period + 1)
	}
}

// remember saves the preferences. Failing to is no reason to interrupt a planner.
func (w *window) remember() {
	size := w.Canvas().Size()
	w.prefs.Width, w.prefs.Height = size.Width, size.Height
	if err := w.prefs.Save(); err != nil {
		log.Print("The preferences were not saved: ", err)
	}
}
