//go:build ignore

// Generate writes number.go from FyneApp.toml.
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/BurntSushi/toml"
)

const source = `// Code generated from FyneApp.toml by go generate; DO NOT EDIT.

package version

// Number is the product's version: major, minor and patch, joined by dots.
const Number = %q
`

func main() {
	var app struct{ Details struct{ Version string } }
	if _, err := toml.DecodeFile("../../FyneApp.toml", &app); err != nil {
		log.Fatal(err)
	}
	if app.Details.Version == "" {
		log.Fatal("FyneApp.toml has no Version under [Details]")
	}
	if err := os.WriteFile("number.go", fmt.Appendf(nil, source, app.Details.Version), 0o644); err != nil {
		log.Fatal(err)
	}
}
