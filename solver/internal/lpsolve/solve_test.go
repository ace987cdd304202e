package lpsolve

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func mustLoad(t *testing.T) *Library {
	t.Helper()
	library, err := Load()
	if err != nil {
		t.Fatal(err)
	}
	return library
}

// Minimise 2a + 3b with a + b ≥ 4 and a ≤ 1. By hand: a = 1 and b = 3, with duals 3 and −1.
func TestEveryTacticFindsTheOptimumAndItsDuals(t *testing.T) {
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }
	m := &Model{Costs: []float64{2, 3}, Rows: []Row{{[]Term{{0, 1}, {1, 1}}, AtLeast, 4}, {[]Term{{0, 1}}, AtMost, 1}}}
	for _, tactic := range Tactics() {
		got, err := mustLoad(t).Solve(t.Context(), m, tactic)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.EqualFunc(got.Values, []float64{1, 3}, near) || !slices.EqualFunc(got.Duals, []float64{3, -1}, near) ||
			!slices.Equal(got.Basis, Basis{false, false, true, true}) {
			t.Errorf("%+v gives %+v", tactic, got)
		}
		m.Start = got.Basis
	}
}

func TestStatusesAreErrors(t *testing.T) {
	for want, m := range map[StatusError]*Model{
		ErrInfeasible: {Costs: []float64{1}, Rows: []Row{{[]Term{{0, 1}}, AtMost, -1}}},
		ErrUnbounded:  {Costs: []float64{-1, 0}, Rows: []Row{{[]Term{{0, 1}, {1, -1}}, AtMost, 1}}},
	} {
		if _, err := mustLoad(t).Solve(t.Context(), m, Tactics()[0]); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

// impatient is a context that ends after it has been asked a number of times.
type impatient struct {
	context.Context
	left int
}

func (c *impatient) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancelInsideTheSimplex(t *testing.T) {
	r, m := rand.New(rand.NewPCG(1, 1)), &Model{Costs: slices.Repeat([]float64{1}, 200)}
	for range 200 {
		row := Row{Relation: AtLeast, Side: 1}
		for v := range m.Costs {
			row.Terms = append(row.Terms, Term{v, r.Float64()})
		}
		m.Rows = append(m.Rows, row)
	}
	// Building asks once a row, so this ends only once lp_solve is running.
	ctx := &impatient{t.Context(), len(m.Rows) + 5}
	if _, err := mustLoad(t).Solve(ctx, m, Tactics()[0]); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
	if _, err := mustLoad(t).Solve(t.Context(), m, Tactics()[0]); err != nil {
		t.Errorf("the next solve fails: %v", err)
	}
}

func TestABadLibrarySaysHowToInstall(t *testing.T) {
	path := filepath.Join(t.TempDir(), "library")
	if err := os.WriteFile(path, []byte("not a library"), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv(PathVariable, path)
	if _, err := Load(); err == nil || !strings.Contains(err.Error(), path) || !strings.Contains(err.Error(), installHint) {
		t.Errorf("got %v, want the path and how to install", err)
	}
}
