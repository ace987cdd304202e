package lpsolve

import (
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/sys/windows"
)

const installHint = "Put liblpsolve55.dll (MSYS2 package mingw-w64-x86_64-lpsolve) or the 64-bit lpsolve55.dll beside the program."

var fileNames = []string{"liblpsolve55.dll", "lpsolve55.dll"}

// systemFolders leaves out the working folder, where a workbook may sit among
// files that nobody meant to run.
func systemFolders() []string {
	return slices.DeleteFunc(filepath.SplitList(os.Getenv("PATH")), func(folder string) bool { return !filepath.IsAbs(folder) })
}

func openShared(path string) (uintptr, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return 0, err
	}
	// The flag makes Windows look beside the library for those that it needs.
	handle, err := windows.LoadLibraryEx(path, 0, windows.LOAD_WITH_ALTERED_SEARCH_PATH)
	return uintptr(handle), err
}

func findSymbol(handle uintptr, name string) (uintptr, error) {
	return windows.GetProcAddress(windows.Handle(handle), name)
}
