package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAnUnusableOutputIsRefusedBeforeSolving(t *testing.T) {
	startWith(t, nil)
	input := contentOf(t, "shops.xlsx")
	must(t, os.Link("shops.xlsx", "alias.xlsx"))
	must(t, os.Mkdir("folder.xlsx", 0o755))
	must(t, os.WriteFile("kept.xlsx", []byte("old"), 0o444))
	for path, cause := range map[string]string{
		"./shops.xlsx":     "it is the input workbook",
		"alias.xlsx":       "it is the input workbook",
		"folder.xlsx":      "it is a folder",
		"kept.xlsx":        "read-only",
		"absent/plan.xlsx": "the folder absent does not exist",
	} {
		stdout, stderr := cli(t, 1, "solve", "shops.xlsx", "-o", path)
		wantText(t, stderr, path, cause)
		if stdout != "" {
			t.Errorf("%s: it solved all the same", path)
		}
	}
	wantFiles(t, "shops.xlsx", "alias.xlsx", "folder.xlsx", "kept.xlsx")
	if contentOf(t, "shops.xlsx") != input || contentOf(t, "kept.xlsx") != "old" {
		t.Error("a file was changed")
	}
}

func TestAFailedWriteDoesNotCostThePlan(t *testing.T) {
	for name, c := range map[string]struct {
		spoil func() error // once solving is over
		want  string
	}{
		"the file is taken":  {func() error { return os.Mkdir("out/plan.xlsx", 0o755) }, "out/plan-2.xlsx"},
		"the folder is gone": {func() error { return os.Remove("out") }, "plan-3.xlsx"},
	} {
		t.Run(name, func(t *testing.T) {
			startWith(t, nil)
			must(t, os.Mkdir("out", 0o755))
			must(t, os.WriteFile("plan-2.xlsx", []byte("old"), 0o644))
			var stdout, stderr bytes.Buffer
			screen := watcher(func(text string) {
				if stderr.WriteString(text); strings.Contains(text, "Writing the plan") {
					must(t, c.spoil())
				}
			})
			if status := run(t.Context(), strings.Fields("solve shops.xlsx --effort quick --json -o out/plan.xlsx"), &stdout, terminal{screen, 80}); status != 1 {
				t.Errorf("the status is %d", status)
			}
			want := filepath.FromSlash(c.want)
			wantText(t, stderr.String(), "cannot write out/plan.xlsx", "saved as "+want)
			if s := decode[solved](t, stdout.String(), solveKeys); s.Plan != want || contentOf(t, "plan-2.xlsx") != "old" {
				t.Errorf("the plan is in %s, want %s and no file replaced", s.Plan, want)
			}
			cli(t, 0, "check", "shops.xlsx", want)
		})
	}
}
