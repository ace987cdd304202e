//go:build !(cgo && amd64 && (linux || windows) && !ci && !gles)

package opengl

// probe has nothing to try: every Mac has OpenGL, and in the other builds Fyne
// draws with OpenGL ES or in software.
func probe() error { return nil }
