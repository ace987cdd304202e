package gui

import (
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/prefs"
	"replenish/gui/internal/session"
)

// menus is the menu bar, which also carries the keyboard shortcuts.
type menus struct {
	window  *window
	bar     *fyne.MainMenu
	enabled map[*fyne.MenuItem]func() bool
	themes  map[prefs.Theme]*fyne.MenuItem
	recent  *fyne.MenuItem
	listed  []string // the workbooks under recent
}

func always() bool { return true }

func (w *window) newMenus() *menus {
	m := &menus{window: w, enabled: map[*fyne.MenuItem]func() bool{}, themes: map[prefs.Theme]*fyne.MenuItem{}}
	state, line := w.state, fyne.NewMenuItemSeparator
	idle := func() bool { return state.Task == session.Idle }
	planned := func() bool { return state.Shown != nil }

	m.recent = fyne.NewMenuItem("Open recent", nil)
	m.recent.ChildMenu = fyne.NewMenu("")
	m.enabled[m.recent] = func() bool { return idle() && len(w.prefs.Recent) > 0 }
	quit := m.item("Quit", fyne.KeyQ, always, w.quit)
	quit.IsQuit = true
	file := fyne.NewMenu("File",
		m.item("Open a workbook…", fyne.KeyO, idle, w.chooseWorkbook), m.recent,
		m.item("Try the sample", "", idle, w.openSample),
		m.item("Create a template…", fyne.KeyN, idle, w.createTemplate), line(),
		m.item("Edit the workbook", "", func() bool { return state.Path != "" }, func() { w.launch(state.Path) }),
		m.item("Reload the workbook", fyne.KeyR, func() bool { return idle() && state.Path != "" }, w.reload), line(),
		m.item("Export the plan…", fyne.KeyE, state.CanExport, func() { w.export(func() {}) }),
		m.item("Check an edited plan…", fyne.KeyK, state.Ready, w.choosePlan), line(), quit)

	plan := fyne.NewMenu("Plan",
		m.item("Solve", fyne.KeyReturn, state.Ready, w.startSolving),
		m.item("Stop", fyne.KeyPeriod, func() bool { return !idle() }, state.Stop), line(),
		m.item("Previous period", fyne.KeyLeftBracket, planned, func() { state.GoTo(state.Period - 1) }),
		m.item("Next period", fyne.KeyRightBracket, planned, func() { state.GoTo(state.Period + 1) }), line(),
		m.item("Details…", fyne.KeyI, planned, w.showDetails))

	view := fyne.NewMenu("View")
	for page := range picture.Pages {
		view.Items = append(view.Items, m.item(page.String(), fyne.KeyName(fmt.Sprint(int(page)+1)), always, func() { w.goTo(page) }))
	}
	view.Items = append(view.Items, line(), m.item("Find a retailer", fyne.KeyF, func() bool { return state.Input != nil }, w.find), line(),
		m.theme("Light", prefs.Light), m.theme("Dark", prefs.Dark), m.theme("Follow the system", prefs.System))

	// On macOS, Fyne moves an item with exactly the label About to the app's own menu.
	help := fyne.NewMenu("Help", m.item("Keys and mouse", "", always, w.showKeys), m.item("About", "", always, w.showAbout))
	m.bar = fyne.NewMainMenu(file, plan, view, help)
	w.SetMainMenu(m.bar)
	return m
}

// item makes a menu item. Fyne fires a shortcut even when its item is disabled
// or a dialog is open, so the item looks for itself.
func (m *menus) item(label string, key fyne.KeyName, enabled func() bool, action func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, func() {
		if enabled() && len(m.window.dialogs) == 0 {
			action()
		}
	})
	if key != "" {
		item.Shortcut = shortcut(key)
	}
	m.enabled[item] = enabled
	return item
}

func (m *menus) theme(label string, choice prefs.Theme) *fyne.MenuItem {
	m.themes[choice] = m.item(label, "", always, func() {
		m.window.setTheme(choice)
		m.window.remember()
		m.window.refresh()
	})
	return m.themes[choice]
}

// update rebuilds the bar only if it has changed, since that closes an open menu.
func (m *menus) update() {
	w, changed := m.window, false
	set := func(flag *bool, value bool) { *flag, changed = value, changed || *flag != value }
	for item, enabled := range m.enabled {
		set(&item.Disabled, !enabled())
	}
	for choice, item := range m.themes {
		set(&item.Checked, choice == w.prefs.Theme)
	}
	if !slices.Equal(m.listed, w.prefs.Recent) {
		m.listed, m.recent.ChildMenu.Items, changed = slices.Clone(w.prefs.Recent), nil, true
		for _, path := range m.listed {
			label := fmt.Sprintf("%s (%s)", filepath.Base(path), filepath.Base(filepath.Dir(path)))
			m.recent.ChildMenu.Items = append(m.recent.ChildMenu.Items, fyne.NewMenuItem(label, func() { w.open(path) }))
		}
	}
	if changed {
		m.bar.Refresh()
	}
}
