package picture

import (
	"strings"

	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
)

// Title is the title of the window.
func Title(state *session.Session) string {
	var parts []string
	if state.Path != "" {
		parts = append(parts, state.Name())
	}
	switch {
	case state.Task != session.Idle:
		parts = append(parts, string(state.Task))
	case state.Unexported():
		parts = append(parts, "Plan not exported")
	}
	return strings.Join(append(parts, "Replenish"), " - ")
}

// Header names the page, and the workbook and plan that it shows or the task in hand.
func Header(s *scene.Scene, box scene.Box, state *session.Session, page Page) {
	box = box.Band(44)
	top, run := box.CutTop(26), state.Shown
	top.CutLeft(s.Text(top, page.String(), scene.Title) + 12)
	if page == StartPage {
		run = nil
	}
	if run != nil && run.OutOfDate {
		s.Tag(&top, "Plan out of date", scene.OrangeInk, scene.OrangeSoft)
	}
	if run != nil && run.Broken() {
		s.Tag(&top, "Breaks the rules", scene.Bad, scene.BadSoft)
	}
	switch {
	case state.Task != session.Idle:
		s.Text(box, string(state.Task)+" "+state.Subject+"…", scene.Caption.In(scene.Blue).Strong())
	case state.Path == "" || page == StartPage:
		s.Text(box, "Plan when to deliver, how much and on which vehicle, at the least cost.", scene.Caption)
	case run == nil || page < OverviewPage:
		s.Text(box, state.Name(), scene.Caption)
	case run.WhatIf() != "":
		s.Tag(&top, "What-if plan", scene.Blue, scene.BlueSoft)
		s.Text(box, state.Name()+" · "+run.Name+", with "+run.WhatIf(), scene.Caption)
	default:
		s.Text(box, state.Name()+" · "+run.Name, scene.Caption)
	}
}

const bannerIcon = 42

// BannerHeight is the room for a notice that leaves a given width to its buttons.
func BannerHeight(s *scene.Scene, width float64, notice session.Notice, buttons float64) float64 {
	return max(42, min(130, 14+s.Height(notice.Text, width-bannerIcon-buttons, scene.Body)))
}

// Banner draws a notice, and leaves a given width on the right to its buttons.
func Banner(s *scene.Scene, box scene.Box, notice session.Notice, buttons float64) {
	icon, ink, tint := scene.TickIcon, scene.Good, scene.GoodSoft
	switch notice.Tone {
	case session.Warning:
		icon, ink, tint = scene.InfoIcon, scene.OrangeInk, scene.OrangeSoft
	case session.Failure:
		icon, ink, tint = scene.WarningIcon, scene.Bad, scene.BadSoft
	default:
	}
	s.Frame(box, tint, ink, 1, 8)
	s.Icon(box.CutLeft(bannerIcon), icon, 20, ink)
	box.CutRight(buttons)
	box = box.Band(min(box.H-8, s.Height(notice.Text, box.W, scene.Body)))
	s.Paragraph(&box, notice.Text, scene.Body)
}
