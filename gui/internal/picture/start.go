package picture

import (
	"path/filepath"
	"strconv"

	"replenish/gui/internal/scene"
)

var beginnings = []struct {
	icon        scene.Icon
	title, text string
}{
	{scene.FolderIcon, "Open a workbook", "Choose your Excel file, or drop it on this window."},
	{scene.TruckIcon, "Try the sample", "See a plan for a made-up regional network. It takes a few seconds."},
	{scene.NewIcon, "Create a template", "Get a workbook with instructions and example rows to fill in."},
}

// Beginnings draws the ways to begin, with an action for each.
func Beginnings(s *scene.Scene, box scene.Box, chosen int, actions []func()) {
	for k, tile := range box.Columns(len(beginnings), Gap) {
		room := s.Card(tile).Inset(4, 6)
		if k == chosen {
			s.Frame(tile, scene.None, scene.Blue, 2, 10)
		}
		s.OnTap(tile, actions[k])
		badge := room.CutTop(44)
		badge.W = 44
		s.Fill(badge, scene.BlueSoft, 10)
		s.Icon(badge, beginnings[k].icon, 24, scene.Blue)
		room.CutTop(10)
		s.Text(room.CutTop(30), beginnings[k].title, scene.Title)
		s.Paragraph(&room, beginnings[k].text, scene.Aside)
	}
}

// Recent lists the workbooks that were last opened.
func Recent(s *scene.Scene, box scene.Box, list *scene.List, paths []string, open func(path string)) {
	room := titled(s, box, "Recent workbooks")
	if len(paths) == 0 {
		s.Empty(room, scene.DropIcon, "None yet", "Drop a workbook anywhere on this window to open it.")
	}
	list.Draw(s, room.Inset(-6, 0), scene.Rows{Count: len(paths), Height: 46, Draw: func(row int, box scene.Box) {
		s.OnTap(box, func() { open(paths[row]) })
		s.Icon(box.CutLeft(36), scene.SheetIcon, 20, scene.Blue)
		box = box.Inset(2, 4)
		s.Text(box.CutTop(20), filepath.Base(paths[row]), scene.Body.Strong())
		Path(s, box, filepath.Dir(paths[row]), scene.Caption)
	}})
}

var steps = [][2]string{
	{"Open your workbook", "It lists the network from depot to retailers, demand by period, holding costs and the vehicle's capacity."},
	{"Solve", "Replenish weighs trips against stock, and proves how near the cheapest its plan is."},
	{"Look it over and export", "Routes, loads and stock go into a new workbook for the transport desk. Yours is never changed."},
}

// Steps says how the app is used.
func Steps(s *scene.Scene, box scene.Box) {
	room := titled(s, box, "From workbook to plan")
	room.CutTop(6)
	height := min(96, room.H/float64(len(steps)))
	for k, step := range steps {
		row := room.CutTop(height)
		number := row.CutLeft(40)
		number = scene.Around(number.X+14, number.Y+14, 28)
		s.Fill(number, scene.BlueSoft, 14)
		s.Text(number, strconv.Itoa(k+1), scene.Heading.In(scene.Blue).Centred())
		s.Text(row.CutTop(26), step[0], scene.Heading)
		s.Paragraph(&row, step[1], scene.Aside)
	}
}
