package gui

import (
	"runtime"
	"strings"

	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/version"
	"replenish/solver"
)

// about gives the version, and says which lp_solve was loaded from where.
func about() string {
	library, err := solver.LPSolve()
	loaded := "lp_solve " + library.Version + ", loaded from " + library.Path
	if err != nil {
		loaded = session.Sentence(err) + "\nReplenish still plans without it, but cannot run the published algorithm."
	}
	return strings.Join([]string{
		"Replenish " + version.Number + " for " + runtime.GOOS + "/" + runtime.GOARCH,
		"Plans deliveries from an Excel workbook: when, how much and on which vehicle.", "",
		loaded, "",
		"The published algorithm is by M. Á. Marfurt Alarcón and L. L. C. Pedrosa. lp_solve is free software under the LGPL 2.1.",
	}, "\n")
}

func (w *window) showAbout() {
	text := about()
	w.showText("About Replenish", text, 540, w.copying(text), w.closing(answer{label: "Close"}))
}

func (w *window) showDetails() {
	run := w.state.Shown
	switch {
	case run.Result != nil:
		text := picture.Details(run)
		w.showText("Details of "+run.Name, text, 540, w.copying(text), w.closing(answer{label: "Close"}))
	case len(run.Findings()) > 0:
		w.showFindings("Details of "+run.Name, run.Findings(), len(run.Checked.Faults))
	default:
		w.ask("Details of "+run.Name, "Read from "+run.Path+", with nothing to remark on.", answer{label: "Close"})
	}
}

var keys = [][2]string{
	{"Tab, Shift+Tab", "Move between the parts of the window"},
	{"Alt", "Open the menus, on Windows and Linux"},
	{"Ctrl+1 to Ctrl+8", "Turn to a page"},
	{"Ctrl+Enter, Esc", "Solve, and stop"},
	{"Left, Right", "Step through the periods, or the plans in What if"},
	{"Up, Down", "Move through a list or the network"},
	{"Enter or a click", "Fold or unfold a branch of the network"},
	{"+, − or the wheel", "Zoom the network; drag to move it, and 0 to fit it"},
	{"Ctrl+F", "Find a retailer"},
	{"Ctrl+C", "Copy the problems that are listed"},
}

func (w *window) showKeys() {
	const row = 26
	body := newDrawing(func(s *scene.Scene, box scene.Box) {
		for _, key := range keys {
			line, name := box.CutTop(row), key[0]
			if runtime.GOOS == "darwin" {
				name = strings.ReplaceAll(name, "Ctrl", "Cmd")
			}
			s.Text(line.CutLeft(150), name, scene.Body.Strong())
			s.Text(line, key[1], scene.Body)
		}
	})
	w.newDialog("Keys and mouse", body, 500, row*float64(len(keys)), w.closing(answer{label: "Close"}))
}
