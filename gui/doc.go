// Package gui is the desktop app, and the only package that imports Fyne. It has
// a file for each view, which places widgets and wires them to the session.
//
// What needs no window is under internal: session holds the state, and picture,
// chart and tree draw it as scenes, which the drawing widget then paints.
package gui
