package main

import (
	"bytes"
	"context"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// solved spells the keys out again, so that renaming one fails a test.
type solved struct {
	Total    float64  `json:"total_cost"`
	Delivery float64  `json:"delivery_cost"`
	Holding  float64  `json:"holding_cost"`
	Vehicles int      `json:"vehicles"`
	Bound    float64  `json:"lower_bound"`
	Gap      float64  `json:"gap"`
	LPValue  *float64 `json:"lp_value"`
	Source   string   `json:"bound_source"`
	Method   string   `json:"method"`
	Seed     int      `json:"seed"`
	Stopped  bool     `json:"stopped"`
	Plan     string   `json:"plan"`
}

const solveKeys = `total_cost delivery_cost holding_cost vehicles average_fill lower_bound gap lp_value bound_source
	optimal saving method seed stopped seconds plan notes warnings version`

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*max(1, math.Abs(b)) }

func TestSolveWritesThePlanBesideTheInput(t *testing.T) {
	startWith(t, nil)
	input := contentOf(t, "shops.xlsx")
	stdout, stderr := cli(t, 0, "solve", "shops.xlsx", "--effort", "quick")
	wantText(t, stdout, "Total cost", "Lower bound", " from ", "Gap", "The plan is in shops-plan.xlsx")
	wantFiles(t, "shops.xlsx", "shops-plan.xlsx")
	if strings.Contains(stderr, "\r") || contentOf(t, "shops.xlsx") != input {
		t.Errorf("the input changed, or progress went to a file: %q", stderr)
	}
}

func TestSolveAndCheckAgree(t *testing.T) {
	startWith(t, nil)
	for method, flags := range map[string]string{"best": "--effort quick --seed 7", "rounding": "--method Rounding --seed 7"} {
		stdout, _ := cli(t, 0, strings.Fields("solve shops.xlsx --json -o out.xlsx "+flags)...)
		s := decode[solved](t, stdout, solveKeys)
		if s.Method != method || s.Seed != 7 || s.Plan != "out.xlsx" || s.Source == "" || s.Stopped ||
			!near(s.Total, s.Delivery+s.Holding) || !near(s.Gap, 1-s.Bound/s.Total) || s.Bound <= 0 {
			t.Errorf("%s gave %s", method, stdout)
		}
		if method == "rounding" && (s.LPValue == nil || s.Total > 6**s.LPValue) {
			t.Errorf("the LP value is missing or too low in %s", stdout)
		}
		stdout, _ = cli(t, 0, "check", "shops.xlsx", "out.xlsx", "--json")
		if c := decode[solved](t, stdout, checkKeys); !near(c.Total, s.Total) || c.Vehicles != s.Vehicles {
			t.Errorf("%s: solved %+v, checked %+v", method, s, c)
		}
	}
}

func TestBadInputWritesNothing(t *testing.T) {
	for name, c := range map[string]struct {
		changes cells
		method  string
		causes  []string
	}{
		"text for demand":    {cells{"Demand!D3": "lots"}, "best", []string{"Demand!D3", "lots"}},
		"two faults":         {cells{"Demand!D3": -4, "Network!B4": "Nort hub"}, "best", []string{"Demand!D3", "Network!B4"}},
		"no capacity":        {cells{"Settings!B2": 0}, "best", []string{"Settings!B2"}},
		"no feasible plan":   {cells{"Settings!B2": 10, "Settings!A3": "Vehicles per period", "Settings!B3": 1}, "best", []string{"no plan", "Settings!B3"}},
		"rule with rounding": {cells{"Settings!A3": "Vehicles per period", "Settings!B3": 5}, "rounding", []string{"vehicles per period"}},
	} {
		t.Run(name, func(t *testing.T) {
			startWith(t, c.changes)
			stdout, stderr := cli(t, 1, "solve", "shops.xlsx", "--json", "--method", c.method)
			wantText(t, stderr, c.causes...)
			wantFiles(t, "shops.xlsx")
			if stdout != "" {
				t.Errorf("a result was printed: %s", stdout)
			}
		})
	}
}

func TestUnusableFilesAreNamed(t *testing.T) {
	startWith(t, nil)
	whole := contentOf(t, "shops.xlsx")
	must(t, os.WriteFile("cut.xlsx", []byte(whole[:len(whole)/2]), 0o644))
	for _, name := range []string{"absent.xlsx", "cut.xlsx"} {
		_, stderr := cli(t, 1, "solve", name)
		wantText(t, stderr, name)
	}
	wantFiles(t, "shops.xlsx", "cut.xlsx")
}

// watcher is a terminal that acts on what it is shown.
type watcher func(text string)

func (w watcher) Write(data []byte) (int, error) {
	w(string(data))
	return len(data), nil
}

func TestCtrlCWritesTheBestPlanSoFar(t *testing.T) {
	sample, err := filepath.Abs("../../sample.xlsx")
	must(t, err)
	t.Chdir(t.TempDir())
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	screen := watcher(func(text string) {
		if strings.Contains(text, ": cost ") {
			interrupt()
		}
	})
	var stdout bytes.Buffer
	if status := run(ctx, []string{"solve", sample, "--time", "1m", "--json", "-o", "plan.xlsx"}, &stdout, terminal{screen, 120}); status != 0 {
		t.Fatalf("the status is %d", status)
	}
	if s := decode[solved](t, stdout.String(), solveKeys); !s.Stopped {
		t.Errorf("the search ran on, and gave %s", &stdout)
	}
	cli(t, 0, "check", sample, "plan.xlsx")
}

func TestCtrlCBeforeAnyPlanWritesNothing(t *testing.T) {
	startWith(t, nil)
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	var stderr bytes.Buffer
	if status := run(ctx, []string{"solve", "shops.xlsx"}, io.Discard, &stderr); status != 1 {
		t.Errorf("the status is %d", status)
	}
	wantText(t, stderr.String(), "Stopped")
	wantFiles(t, "shops.xlsx")
}

func TestTimesAreReadWithOrWithoutAUnit(t *testing.T) {
	for text, want := range map[string]time.Duration{"10": 10 * time.Second, "0.5": time.Second / 2, "1m30s": 90 * time.Second} {
		var got limit
		if err := got.Set(text); err != nil || time.Duration(got) != want {
			t.Errorf("%s: got %v and %v, want %v", text, time.Duration(got), err, want)
		}
	}
}
