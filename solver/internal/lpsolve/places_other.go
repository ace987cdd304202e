//go:build unix && !darwin

package lpsolve

const installHint = "Install it with: sudo apt install lp-solve (the package is lpsolve on Fedora and Arch)."

var fileNames = []string{"liblpsolve55.so"}

// systemFolders ends with "", which leaves the search to the system's loader.
func systemFolders() []string {
	return []string{"/usr/lib/lp_solve", "/usr/local/lib", "/usr/lib64", "/usr/lib", ""}
}
