package files

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
)

// Entry is a folder or a spreadsheet.
type Entry struct {
	Name     string
	Path     string
	Folder   bool
	Modified time.Time
}

// spreadsheets includes kinds that cannot be read, so that choosing one brings
// advice and not the puzzle of a missing file.
var spreadsheets = []string{".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv"}

// List gives a folder's subfolders and then its spreadsheets, each by name. It
// leaves out hidden files and Excel's lock files.
func List(folder string) ([]Entry, error) {
	found, err := os.ReadDir(folder)
	var folders, sheets []Entry
	for _, item := range found {
		name := item.Name()
		sheet := slices.Contains(spreadsheets, strings.ToLower(filepath.Ext(name)))
		if strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || item.Type().IsRegular() && !sheet {
			continue
		}
		path := filepath.Join(folder, name)
		switch info, err := os.Stat(path); {
		case err != nil: // a broken link
		case info.IsDir():
			folders = append(folders, Entry{name, path, true, info.ModTime()})
		case sheet:
			sheets = append(sheets, Entry{name, path, false, info.ModTime()})
		}
	}
	byName := func(a, b Entry) int { return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(sheets, byName)
	return append(folders, sheets...), err
}

// Places lists the usual folders and the drives that exist on this computer.
func Places() []Entry {
	home := homeFolder()
	places := []Entry{{Name: "Home", Path: home}}
	for _, name := range []string{"Desktop", "Documents", "Downloads", "OneDrive"} {
		places = append(places, Entry{Name: name, Path: filepath.Join(home, name)})
	}
	switch runtime.GOOS {
	case "windows":
		for drive := 'C'; drive <= 'Z'; drive++ {
			places = append(places, Entry{Name: string(drive) + ":", Path: string(drive) + `:\`})
		}
	case "darwin":
		places = append(places, Entry{Name: "Volumes", Path: "/Volumes"})
	default:
		places = append(places, Entry{Name: "Computer", Path: "/"})
	}
	return slices.DeleteFunc(places, func(place Entry) bool { return !isFolder(place.Path) })
}

// Documents is the folder to start in when no other is known.
func Documents() string {
	if documents := filepath.Join(homeFolder(), "Documents"); isFolder(documents) {
		return documents
	}
	return homeFolder()
}

func homeFolder() string {
	if home, err := os.UserHomeDir(); err == nil {
		return home
	}
	return os.TempDir()
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// Nearest is the folder itself or, if it is gone, the nearest one above it.
func Nearest(folder string) string {
	folder = filepath.Clean(folder)
	for !isFolder(folder) {
		if filepath.Dir(folder) == folder {
			return Documents()
		}
		folder = filepath.Dir(folder)
	}
	return folder
}

// Exists reports whether there is anything at a path.
func Exists(path string) bool { return look(path).Exists }
