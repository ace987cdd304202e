// Package session is the state of the app: the open workbook, the plans made for
// it, and the one task that may be running. Every method is called on the
// window's goroutine. Slow work runs elsewhere and hands its result back.
package session
