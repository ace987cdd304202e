package main

import (
	"bytes"
	"strings"
	"testing"
	"time"

	"replenish/solver"
)

// onScreen is what a terminal's line shows after some output.
func onScreen(output string) string {
	line, at := bytes.Repeat([]byte(" "), 200), 0
	for _, c := range []byte(output) {
		switch c {
		case '\r':
			at = 0
		case '\b':
			at--
		default:
			line[at] = c
			at++
		}
	}
	return strings.TrimRight(string(line), " ")
}

func TestProgressRewritesOneLine(t *testing.T) {
	var out bytes.Buffer
	line := newProgressLine(terminal{&out, 80})
	report := line.solving()
	const improving = "  2s  25%  Improving the plan: cost 1,250.00, gap 20.0%"
	for _, step := range []struct {
		progress solver.Progress
		want     string
	}{
		{solver.Progress{Stage: solver.Bounding, Done: -1}, "  0s  Working out the least possible cost"},
		{solver.Progress{Stage: solver.Improving, Done: 0.25, Elapsed: 2 * time.Second, HasPlan: true, Cost: 1250, LowerBound: 1000}, improving},
		{solver.Progress{Stage: solver.Improving, Elapsed: 2001 * time.Millisecond, HasPlan: true, Cost: 1249}, improving}, // too soon
		{solver.Progress{Stage: solver.Finishing, Done: 1, Elapsed: 2002 * time.Millisecond}, "  2s 100%  Checking the plan"},
	} {
		if report(step.progress); onScreen(out.String()) != step.want {
			t.Errorf("the line is %q, want %q", onScreen(out.String()), step.want)
		}
	}
	out.WriteString("^C")
	if line.clear(); onScreen(out.String()) != "" {
		t.Errorf("%q is left on the line", onScreen(out.String()))
	}
}

func TestProgressNeverWraps(t *testing.T) {
	var out bytes.Buffer
	newProgressLine(terminal{&out, 8}).show("Reading the workbook")
	if got := onScreen(out.String()); got != "Reading" {
		t.Errorf("the line is %q", got)
	}
}
