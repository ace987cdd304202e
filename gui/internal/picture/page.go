package picture

import (
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
)

// Page is one of the window's views.
type Page int

// The pages in their order, and how many there are.
const (
	StartPage Page = iota
	InputPage
	SolvePage
	OverviewPage
	NetworkPage
	VehiclesPage
	SchedulePage
	WhatIfPage
	Pages
)

var pages = [Pages]struct {
	name string
	icon scene.Icon
}{
	{"Start", scene.HomeIcon}, {"Input", scene.SheetIcon}, {"Solve", scene.PlayIcon}, {"Overview", scene.BarsIcon},
	{"Network", scene.TreeIcon}, {"Vehicles", scene.TruckIcon}, {"Schedule", scene.CalendarIcon}, {"What if", scene.SlidersIcon},
}

func (p Page) String() string { return pages[p].name }

// Icon is the page's icon.
func (p Page) Icon() scene.Icon { return pages[p].icon }

// Available reports whether the page has anything to show.
func (p Page) Available(state *session.Session) bool {
	switch p {
	case StartPage:
		return true
	case InputPage:
		return state.Path != ""
	case SolvePage, WhatIfPage:
		return state.Input != nil
	default:
		return state.Shown != nil
	}
}

// Missing says why a page is not available, and leads to the page that puts that right.
type Missing struct {
	Title, Advice, Action string
	Page                  Page
}

// WhatIsMissing gives the next step towards a plan.
func WhatIsMissing(state *session.Session) Missing {
	switch {
	case state.Path == "":
		return Missing{"No workbook is open", "Open one of your own, or try the sample.", "Go to Start", StartPage}
	case state.Input == nil:
		return Missing{"The workbook cannot be used yet", "Its problems are listed by cell.", "See the problems", InputPage}
	case state.Task == session.Solving:
		return Missing{"The plan is being made", "It appears here when solving ends or you stop it.", "Watch the progress", SolvePage}
	default:
		return Missing{"No plan yet", "The workbook is read and ready.", "Solve", SolvePage}
	}
}

// Rail draws the list of pages, above the plan that they show.
func Rail(s *scene.Scene, box scene.Box, state *session.Session, current Page, goTo func(Page)) {
	s.Fill(box, scene.Rail, 0)
	box = box.Inset(10, 0)
	s.Text(box.CutTop(60).Inset(10, 0), "Replenish", scene.Title.In(scene.RailInk))
	for page := range Pages {
		if page == OverviewPage || page == WhatIfPage {
			line := box.CutTop(13).Inset(10, 0)
			s.Across(line.X, line.Right(), line.MidY(), 1, scene.RailRaised)
		}
		row, style := box.CutTop(38).Inset(0, 1), scene.Heading.In(scene.RailInk)
		style.Bold = page == current
		if page == current {
			s.Fill(row, scene.RailRaised, 8)
		} else if !page.Available(state) {
			style = style.In(scene.RailMuted)
		}
		s.OnTap(row, func() { goTo(page) })
		s.Icon(row.CutLeft(40), page.Icon(), 18, style.Colour)
		s.Text(row, page.String(), style)
	}
	if run := state.Shown; run != nil {
		foot := box.CutBottom(66).Inset(10, 0)
		s.Text(foot.CutTop(20), run.Name, scene.Caption.In(scene.RailMuted))
		s.Number(foot.CutTop(26), words.Money(run.Report.TotalCost), scene.Title.In(scene.RailInk))
	}
}
