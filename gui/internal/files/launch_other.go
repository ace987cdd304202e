//go:build !windows

package files

import (
	"os/exec"
	"runtime"
)

func launch(path string) error {
	if runtime.GOOS == "darwin" {
		return exec.Command("open", path).Run()
	}
	return exec.Command("xdg-open", path).Run()
}
