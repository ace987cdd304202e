package gui

import (
	"cmp"
	"path/filepath"

	"replenish/gui/internal/files"
	"replenish/gui/internal/picture"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
)

// request asks the planner for a file.
type request struct {
	title, verb string
	folder      string // to start in; may be empty
	name        string // suggested for a file to save; empty for a file to open
	chosen      func(path string)
}

// chooser is the file dialog. Fyne's own empties the chosen file before the
// program sees it, so this one deals in paths and opens nothing.
type chooser struct {
	request
	*dialog
	name    *field
	listing *pane
	places  []files.Entry
	entries []files.Entry
	loaded  bool // entries are those of the folder
	problem string
}

func (w *window) choose(r request) {
	c := &chooser{request: r, name: w.newField("File name or path")}
	places := w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) { picture.Places(s, box, list, c.places) })
	places.list.OnSelect = func(row int) { c.enter(c.places[row].Path) }
	c.listing = w.newPane(func(s *scene.Scene, box scene.Box, list *scene.List) {
		picture.Folder(s, box, list, c.entries, c.loaded)
	})
	c.listing.list.OnSelect = func(row int) {
		if entry := c.entries[row]; !entry.Folder || r.name == "" {
			c.name.SetText(entry.Name)
		}
	}
	c.listing.list.OnOpen = func(row int) { c.accept(c.entries[row].Path) }
	c.name.steers, c.name.OnSubmitted = c.listing, c.accept
	c.name.SetText(r.name)
	up := w.newIconButton(scene.UpIcon, "", func() { c.enter(filepath.Dir(c.folder)) })
	where := newDrawing(func(s *scene.Scene, box scene.Box) { picture.Path(s, box, c.folder, scene.Body) })
	problem := newDrawing(func(s *scene.Scene, box scene.Box) { s.Text(box, c.problem, scene.Body.In(scene.Bad)) })
	body := arrange(func(box scene.Box) {
		top := box.CutTop(controlHeight)
		put(up, top.CutLeft(up.width()))
		put(where, top.Inset(10, 0))
		put(problem, box.CutBottom(24))
		put(c.name, box.CutBottom(controlHeight))
		box = box.Inset(0, 8)
		put(places, box.CutLeft(150))
		put(c.listing, box)
	}, where, problem, up, places, c.listing, c.name)

	accept := w.newButton(r.verb, "", func() { c.accept(c.name.Text) })
	accept.Least = 84
	c.dialog = w.newDialog(r.title, body, 700, 390, w.closing(answer{label: "Cancel"}), accept)
	c.name.take()
	c.enter(files.Nearest(cmp.Or(r.folder, files.Documents())))
	go func() {
		found := files.Places()
		w.post(func() {
			c.places = found
			places.Refresh()
		})
	}()
}

// enter shows a folder. It is read in the background, as a network drive may be slow.
func (c *chooser) enter(folder string) {
	c.folder, c.entries, c.loaded = folder, nil, false
	c.listing.list.Rewind()
	c.complain(nil)
	go func() {
		entries, err := files.List(folder)
		c.window.post(func() {
			if c.folder == folder {
				c.entries, c.loaded = entries, true
				if err != nil {
					c.complain(err)
				}
				c.listing.Refresh()
			}
		})
	}()
}

func (c *chooser) complain(err error) {
	c.problem = ""
	if err != nil {
		c.problem = session.Sentence(err)
	}
	c.popUp.Content.Refresh()
}

func (c *chooser) accept(typed string) {
	w, saving := c.window, c.request.name != ""
	choice, err := files.ToOpen(c.folder, typed)
	if saving {
		choice, err = files.ToSave(c.folder, typed, w.state.Path)
	}
	finish := func() {
		c.close()
		w.prefs.Folder = filepath.Dir(choice.Path)
		c.chosen(choice.Path)
	}
	switch {
	case err != nil:
		c.complain(err)
	case choice.Folder:
		if typed == c.name.Text || !saving {
			c.name.SetText(c.request.name)
		}
		c.enter(choice.Path)
	case saving && choice.Exists:
		w.ask("Replace the file?", filepath.Base(choice.Path)+" is already in that folder. Replacing it loses what it holds now.",
			answer{"Replace", finish}, answer{"Keep it", nil})
	default:
		finish()
	}
}
