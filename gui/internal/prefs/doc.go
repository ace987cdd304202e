// Package prefs keeps what the window remembers from one day to the next.
package prefs
