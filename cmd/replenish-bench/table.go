package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"replenish/internal/words"
)

type row struct {
	name  string
	runs  []run
	peers []peerRun
}

// median is the run of median cost.
func (r row) median() run {
	runs := slices.SortedFunc(slices.Values(r.runs), func(a, b run) int { return cmp.Compare(a.Cost, b.Cost) })
	return runs[len(runs)/2]
}

func printTables(w io.Writer, rows []row) {
	line := func(cells ...string) { fmt.Fprintf(w, "| %s |\n", strings.Join(cells, " | ")) }
	header := func(cells ...string) {
		line(cells...)
		fmt.Fprintf(w, "|---%s|\n", strings.Repeat("|--:", len(cells)-1))
	}
	header("Case", "Cost", "Bound", "Gap", "LP value", "Read", "First plan", "Solve", "Write", "Memory")
	for _, r := range rows {
		m := r.median()
		line(r.name, money(&m.Cost), money(&m.Bound), words.Percent(1-m.Bound/m.Cost), money(m.LP),
			seconds(m.Read), seconds(m.FirstPlan), seconds(m.Solve), seconds(m.Write), megabytes(m.memory))
	}
	if !slices.ContainsFunc(rows, func(r row) bool { return r.peers != nil }) {
		return
	}
	fmt.Fprint(w, "\nThe peers' costs count visits and are not loaded vehicles, so they flatter the peers.\n\n")
	header("Case", "Peer", "Cost", "Against ours", "Bound", "Time", "Memory")
	for _, r := range rows {
		for _, p := range r.peers {
			against := "none"
			if p.cost != nil {
				against = fmt.Sprintf("%+.1f%%", 100*(*p.cost/r.median().Cost-1))
			}
			line(r.name, p.name, money(p.cost), against, money(p.bound), seconds(p.time), megabytes(p.memory))
		}
	}
}

func money(x *float64) string {
	if x == nil {
		return "none"
	}
	return words.Fixed(*x, 0)
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.1f s", d.Seconds()) }

func megabytes(bytes int64) string {
	if bytes == 0 {
		return "unknown"
	}
	return words.Fixed(float64(bytes)/1e6, 0) + " MB"
}
