package version

import (
	"regexp"
	"testing"

	"github.com/BurntSushi/toml"
)

func TestNumberIsTheOneInFyneAppToml(t *testing.T) {
	var app struct{ Details struct{ Version string } }
	if _, err := toml.DecodeFile("../../FyneApp.toml", &app); err != nil {
		t.Fatal(err)
	}
	if Number != app.Details.Version {
		t.Errorf("Number is %q but FyneApp.toml says %q: run go generate ./internal/version", Number, app.Details.Version)
	}
}

// Windows resources and macOS bundles accept only this form.
func TestNumberIsThreeWholeNumbers(t *testing.T) {
	if !regexp.MustCompile(`^\d+\.\d+\.\d+$`).MatchString(Number) {
		t.Errorf("Number is %q, want major.minor.patch", Number)
	}
}
