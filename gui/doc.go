// Package gui is the desktop app, and the only package that imports Fyne. It
// has a file for each view; state and logic are in the packages under internal.
package gui
