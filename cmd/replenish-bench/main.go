// Command replenish-bench compares Replenish with CBC and HiGHS in one run, and
// prints Markdown tables. Run it through "make bench".
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"time"
)

const usage = `Usage: make bench ARGS="[options] [CASE...]"

A case is a workbook, or a network to generate: RETAILERSxPERIODS, then -roads
for a deep tree or -rules for every operating rule. End it with @30s to give it
its own time.

`

var defaultCases = []string{"10x12", "50x26", "100x26", "200x6-roads", "200x52", "200x52-rules", "1000x52@30s"}

type settings struct {
	time, peerTime time.Duration
	seeds          int
	peerCells      int
	folder         string
}

func main() {
	var s settings
	flag.DurationVar(&s.time, "time", 10*time.Second, "Replenish's time for each seed; 0 for the standard effort")
	flag.IntVar(&s.seeds, "seeds", 3, "how many seeds to take the median of")
	flag.DurationVar(&s.peerTime, "peer-time", 30*time.Second, "time for CBC and HiGHS, on one core each; 0 leaves them out")
	flag.IntVar(&s.peerCells, "peer-cells", 20000, "most retailers × periods to give the peers")
	flag.StringVar(&s.folder, "keep", "", "a folder in which to keep the plans and models")
	seed := flag.Int64(oneRunFlag, -1, "do only this seed of the one case, and print JSON")
	flag.Usage = func() {
		fmt.Fprint(os.Stderr, usage)
		flag.PrintDefaults()
	}
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	var err error
	if *seed >= 0 {
		err = runOnce(ctx, flag.Arg(0), *seed, s)
	} else {
		err = compare(ctx, flag.Args(), s)
	}
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "replenish-bench:", err)
		os.Exit(1)
	}
}

func compare(ctx context.Context, cases []string, s settings) (err error) {
	if len(cases) == 0 {
		cases = defaultCases
	}
	if s.folder == "" {
		if s.folder, err = os.MkdirTemp("", "replenish-bench"); err != nil {
			return err
		}
		defer func() { _ = os.RemoveAll(s.folder) }()
	} else if err := os.MkdirAll(s.folder, 0o755); err != nil {
		return err
	}
	var rows []row
	for _, text := range cases {
		c, err := parseCase(text, s.time)
		if err != nil {
			return err
		}
		r := row{name: c.name}
		for seed := range max(1, s.seeds) {
			run, err := runApart(ctx, text, seed+1, s)
			if err != nil {
				return err
			}
			fmt.Fprintf(os.Stderr, "%s, seed %d: %.2f over %.2f\n", c.name, seed+1, run.Cost, run.Bound)
			r.runs = append(r.runs, run)
		}
		if s.peerTime > 0 && r.runs[0].Cells <= s.peerCells {
			if r.peers, err = runPeers(ctx, c, filepath.Join(s.folder, c.name+".mps"), s.peerTime); err != nil {
				return err
			}
		}
		rows = append(rows, r)
	}
	printTables(os.Stdout, rows)
	return nil
}
