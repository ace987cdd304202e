//go:build !windows

package opengl

import (
	"fmt"
	"os"
)

func advice() string {
	const instead = `To plan without the window, run: replenish-cli solve "your workbook.xlsx"`
	display := os.Getenv("DISPLAY")
	if display == "" {
		return "Replenish cannot open its window, because there is no display (DISPLAY is not set).\n" + instead
	}
	return fmt.Sprintf("Replenish cannot open its window, because display %s cannot be reached or lacks OpenGL 2.1.\n"+
		"Mesa provides OpenGL in software (on Debian and Ubuntu, install libgl1-mesa-dri).\n%s", display, instead)
}

// alert adds nothing to standard error, which a desktop keeps in its log.
func alert(string) {}
