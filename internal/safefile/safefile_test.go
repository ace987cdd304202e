package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func text(content string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, content)
		return err
	}
}

// oldFile makes a folder whose one file holds "old".
func oldFile(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	must(t, os.WriteFile(path, []byte("old"), 0o644))
	return path
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantContent also checks that no draft was left behind.
func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("the file holds %q (%v), want %q", got, err, want)
	}
	if drafts, _ := filepath.Glob(filepath.Join(filepath.Dir(path), "*.tmp")); len(drafts) > 0 {
		t.Errorf("left behind: %v", drafts)
	}
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) || strings.Contains(err.Error(), ".tmp") {
		t.Errorf("got %v, want an error with %q and without the draft's name", err, part)
	}
}

func TestWriteReplacesAFile(t *testing.T) {
	path := oldFile(t)
	must(t, Probe(path))
	wantContent(t, path, "old")
	must(t, Write(path, text("new")))
	wantContent(t, path, "new")
}

func TestAFailureHalfwayLeavesTheOldFile(t *testing.T) {
	path, cause := oldFile(t), errors.New("the cable was pulled")
	err := Write(path, func(w io.Writer) error {
		must(t, text(strings.Repeat("new", 100_000))(w))
		return cause
	})
	if !errors.Is(err, cause) {
		t.Errorf("got %v, want it to wrap %v", err, cause)
	}
	wantContent(t, path, "old")
}

func TestRefusals(t *testing.T) {
	readOnly := oldFile(t)
	must(t, os.Chmod(readOnly, 0o444))
	for path, cause := range map[string]string{
		readOnly:    "read-only",
		t.TempDir(): "it is a folder",
		filepath.Join(t.TempDir(), "missing", "plan.xlsx"): "missing does not exist",
	} {
		wantError(t, Probe(path), cause)
		wantError(t, Write(path, text("new")), cause)
	}
	wantContent(t, readOnly, "old")
}

func TestSpareKnowsTheInputByAnyName(t *testing.T) {
	input := oldFile(t)
	link := filepath.Join(filepath.Dir(input), "link.xlsx")
	must(t, Spare(input, link))
	must(t, Spare(input, oldFile(t)))
	must(t, os.Link(input, link))
	for _, path := range []string{input, link, filepath.Dir(input) + "/./plan.xlsx"} {
		wantError(t, Spare(input, path), "it is the input workbook")
	}
}
