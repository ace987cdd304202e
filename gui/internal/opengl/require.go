package opengl

import (
	"fmt"
	"os"
)

// Require returns if a window can be drawn. Otherwise it tells the user why not
// and what to do, and ends the program with status 1. Call it on the main
// goroutine, before Fyne starts.
func Require() {
	err := probe()
	if err == nil {
		return
	}
	message := fmt.Sprintf("%s\n\nDetails: %v", advice(), err)
	fmt.Fprintln(os.Stderr, message)
	alert(message)
	os.Exit(1)
}
