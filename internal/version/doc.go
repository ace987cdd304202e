// Package version holds the product's version number.
//
// Its one source is FyneApp.toml. Go cannot embed a file from a parent folder,
// so number.go is generated from it: make does that whenever FyneApp.toml
// changes, and a test fails if the two differ.
package version

//go:generate go run generate.go
