//go:build cgo && amd64 && (linux || windows) && !ci && !gles

package opengl

import (
	"errors"
	"fmt"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// probe asks GLFW for a hidden window of the kind that Fyne will ask for. It
// leaves GLFW running, so that Fyne does not load the graphics driver again.
func probe() (err error) {
	// The binding panics on the failures that it does not expect, and on the
	// missing window after a failure that it only logs.
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case runtime.Error:
			err = errors.New("the graphics driver gave no OpenGL window")
		default:
			err = fmt.Errorf("%v", failure)
		}
	}()
	if err := glfw.Init(); err != nil {
		return err
	}
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	window, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if err != nil {
		return err
	}
	window.Destroy()
	glfw.DefaultWindowHints()
	return nil
}
