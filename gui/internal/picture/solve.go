package picture

import (
	"fmt"
	"math"
	"time"

	"replenish/gui/internal/chart"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
	"replenish/solver"
)

// Ways draws the ways to solve as a list to choose from.
func Ways(s *scene.Scene, box scene.Box, list *scene.List) {
	box.W += scene.Gutter // the list never scrolls
	list.Draw(s, box, scene.Rows{Count: len(session.Ways), Height: min(80, box.H/float64(len(session.Ways))), Draw: func(row int, box scene.Box) {
		box = box.Inset(10, 8)
		radio := box.CutLeft(26)
		radio = scene.Around(radio.X+8, radio.Y+11, 16)
		if row == list.Selected() {
			s.Frame(radio, scene.Card, scene.Blue, 5, 8)
		} else {
			s.Frame(radio, scene.Card, scene.Faint, 2, 8)
		}
		s.Text(box.CutTop(22), session.Ways[row].Name, scene.Heading)
		s.Paragraph(&box, session.Ways[row].About, scene.Caption)
	}})
}

// Progress draws the run in hand or the last one: its stage, its figures and the
// chart of its cost.
func Progress(s *scene.Scene, box scene.Box, state *session.Session) {
	if len(state.Trace) == 0 {
		s.Empty(s.Card(box), scene.PlayIcon, "Ready to plan",
			"Press Solve and watch the cost fall towards the least that any plan could cost. You can stop at any time and keep the best plan so far.")
		return
	}
	now := state.Trace[len(state.Trace)-1]
	room := s.Card(box.CutTop(148))
	box.CutTop(Gap)
	stage, colour := string(now.Stage)+"…", scene.Blue
	switch {
	case state.Task != session.Solving && state.CutShort:
		stage = "Stopped, with the best plan kept"
	case state.Task != session.Solving:
		stage, colour = "Finished", scene.Good
	case state.Stopping:
		stage = "Stopping, and keeping the best plan…"
	}
	top := room.CutTop(30)
	s.Text(top.CutRight(120), duration(now.Elapsed), scene.Aside.Right())
	s.Text(top, stage, scene.Title)
	Bar(s, room.CutTop(24).Band(8), now, colour)
	room.CutTop(14)
	cost, bound, gap := "–", "–", "–"
	if now.HasPlan {
		cost = words.Money(now.Cost)
	}
	if now.LowerBound > 0 {
		bound = words.Money(now.LowerBound)
	}
	if now.HasPlan && now.LowerBound > 0 {
		gap = atMost(now.Gap())
	}
	columns := room.Columns(3, Gap)
	stat(s, &columns[0], "Best plan so far", cost)
	stat(s, &columns[1], "No plan can cost less than", bound)
	stat(s, &columns[2], "Most that is left to save", gap)
	room = titled(s, box, "Cost closing in on the least possible")
	if now.HasPlan || now.LowerBound > 0 {
		chart.Progress(s, room, state.Trace)
	} else {
		s.Text(room, "The chart starts with the first plan.", scene.Aside.Centred())
	}
}

// Bar draws how far a run has come. Until that can be told, a mark moves to and fro.
func Bar(s *scene.Scene, box scene.Box, now solver.Progress, colour scene.Colour) {
	if now.Done > 0 || now.Done == 0 && now.Stage == solver.Finishing {
		s.Meter(box, now.Done, colour)
		return
	}
	s.Meter(box, 0, colour)
	mark := box.W / 5
	box.CutLeft((box.W - mark) * math.Abs(math.Mod(now.Elapsed.Seconds()/2+1, 2)-1))
	s.Fill(box.CutLeft(mark), colour, box.H/2)
}

// atMost writes a gap rounded up, so that the claim stays true.
func atMost(gap float64) string { return words.Percent(math.Ceil(gap*1000-1e-6) / 1000) }

// duration writes a time as "4.2 s" or "2 min 05 s".
func duration(d time.Duration) string {
	if d < time.Minute {
		return words.Fixed(d.Seconds(), 1) + " s"
	}
	return fmt.Sprintf("%d min %02d s", int(d.Minutes()), int(d.Seconds())%60)
}

// NoPlan draws the heading of the reasons why a run gave no plan.
func NoPlan(s *scene.Scene, box scene.Box) {
	verdict(s, box, false, "No plan was made", "Here is why. Any earlier plan is still there.")
}

// Reasons draws paragraphs as a list.
func Reasons(s *scene.Scene, box scene.Box, list *scene.List, reasons []string) {
	style := scene.Body
	style.Size = 14
	list.Draw(s, box, scene.Rows{
		Count:    len(reasons),
		HeightOf: func(row int, width float64) float64 { return 20 + s.Height(reasons[row], width-16, style) },
		Draw: func(row int, box scene.Box) {
			s.Across(box.X+8, box.Right()-8, box.Y+0.5, 1, scene.Border)
			box = box.Inset(8, 10)
			s.Paragraph(&box, reasons[row], style)
		},
	})
}
