package lpsolve

const installHint = "Install it with: brew install lp_solve."

var fileNames = []string{"liblpsolve55.dylib"}

func systemFolders() []string {
	return []string{"/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib"}
}
