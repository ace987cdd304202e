package picture

import (
	"replenish/gui/internal/files"
	"replenish/gui/internal/scene"
)

// Path sets a path on one line. One that is too long loses its start, which says least.
func Path(s *scene.Scene, box scene.Box, path string, style scene.Style) {
	for rest := []rune(path); len(rest) > 4 && s.Width(path, style) > box.W; {
		rest = rest[4:]
		path = "…" + string(rest)
	}
	s.Text(box, path, style)
}

// Places lists the usual folders and drives.
func Places(s *scene.Scene, box scene.Box, list *scene.List, places []files.Entry) {
	list.Draw(s, box, scene.Rows{Count: len(places), Height: 30, Draw: func(row int, box scene.Box) {
		s.Text(box.Inset(10, 0), places[row].Name, scene.Body)
	}})
}

// Folder lists a folder's entries, once they are loaded.
func Folder(s *scene.Scene, box scene.Box, list *scene.List, entries []files.Entry, loaded bool) {
	s.Frame(box, scene.Card, scene.Border, 1, 6)
	if !loaded {
		s.Text(box, "Reading the folder…", scene.Aside.Centred())
	} else if len(entries) == 0 {
		s.Text(box, "There are no workbooks in this folder.", scene.Aside.Centred())
	}
	list.Draw(s, box.Inset(4, 4), scene.Rows{Count: len(entries), Height: 28, Draw: func(row int, box scene.Box) {
		entry := entries[row]
		if entry.Folder {
			s.Icon(box.CutLeft(32), scene.FolderIcon, 18, scene.Muted)
		} else {
			s.Icon(box.CutLeft(32), scene.SheetIcon, 18, scene.Blue)
			s.Text(box.CutRight(140).Inset(8, 0), entry.Modified.Format("2 Jan 2006 15:04"), scene.Caption.Right())
		}
		s.Text(box, entry.Name, scene.Body)
	}})
}
