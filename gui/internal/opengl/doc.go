// Package opengl makes sure that a window can be drawn before one is opened.
//
// Without OpenGL 2.1, Fyne logs a line and quits. Someone who double-clicked the
// program, as over remote desktop, would see nothing happen at all.
package opengl
