// Package picture draws what each view says about a session, as scenes. It has a
// file for each view and no state of its own beyond scrolling and selection.
package picture
