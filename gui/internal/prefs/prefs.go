package prefs

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

// format is the version of the file. It rises only when a field changes its meaning.
const format = 1

const mostRecent = 8

// Theme is a choice of colours.
type Theme string

// The themes.
const (
	System Theme = ""
	Light  Theme = "light"
	Dark   Theme = "dark"
)

// Prefs is the content of the preferences file.
type Prefs struct {
	Format int      `json:"format"`
	Width  float32  `json:"width"`
	Height float32  `json:"height"`
	Theme  Theme    `json:"theme"`
	Folder string   `json:"folder"` // where a file was last opened or saved
	Recent []string `json:"recent"` // workbooks, the latest first

	path string // "" if the file must be left alone
}

// Load reads the preferences in a folder. A missing or damaged file gives the
// defaults. So does one in a later format, which Save then leaves as it is.
func Load(folder string) *Prefs {
	path := filepath.Join(folder, "preferences.json")
	var read Prefs
	data, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(data, &read)
	}
	switch {
	case read.Format > format:
		return &Prefs{Format: format}
	case err != nil:
		return &Prefs{Format: format, path: path}
	}
	read.Format, read.path = format, path
	return &read
}

// Save writes the preferences, whole or not at all.
func (p *Prefs) Save() error {
	if p.path == "" {
		return nil
	}
	data, err := json.MarshalIndent(p, "", "  ")
	if err != nil {
		return err
	}
	draft := fmt.Sprintf("%s.%d", p.path, os.Getpid())
	if err := errors.Join(os.MkdirAll(filepath.Dir(p.path), 0o700), os.WriteFile(draft, data, 0o600)); err != nil {
		return err
	}
	return os.Rename(draft, p.path)
}

// Opened puts a workbook first among the recent ones and remembers its folder.
func (p *Prefs) Opened(path string) {
	others := slices.DeleteFunc(p.Recent, func(recent string) bool { return recent == path })
	p.Recent = append([]string{path}, others[:min(len(others), mostRecent-1)]...)
	p.Folder = filepath.Dir(path)
}
