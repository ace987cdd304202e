package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"time"

	"replenish/excel"
	"replenish/solver"
)

// run is one seed of one case.
type run struct {
	Cells                         int
	Cost, Bound                   float64
	LP                            *float64
	Read, FirstPlan, Solve, Write time.Duration
	memory                        int64
}

const oneRunFlag = "one-seed"

// runApart uses a process of its own, so that the peak memory is the run's.
func runApart(ctx context.Context, text string, seed int, s settings) (r run, err error) {
	self, err := os.Executable()
	if err != nil {
		return r, err
	}
	child := exec.CommandContext(ctx, self, "-"+oneRunFlag, strconv.Itoa(seed), "-time", s.time.String(), "-keep", s.folder, "--", text)
	child.Stderr = os.Stderr
	output, err := child.Output()
	if err != nil {
		return r, fmt.Errorf("%s: %w", text, err)
	}
	r.memory = peakMemory(child.ProcessState)
	return r, json.Unmarshal(output, &r)
}

// runOnce reads, solves and writes, and prints the run.
func runOnce(ctx context.Context, text string, seed int64, s settings) error {
	c, err := parseCase(text, s.time)
	if err != nil {
		return err
	}
	began := time.Now()
	input, err := c.load(ctx)
	if err != nil {
		return err
	}
	r := run{Cells: len(input.Problem.Retailers) * len(input.Problem.Periods), Read: time.Since(began)}
	result, err := solver.Solve(ctx, input.Problem, solver.Options{Time: c.time, Seed: seed, Progress: func(p solver.Progress) {
		if p.HasPlan && r.FirstPlan == 0 {
			r.FirstPlan = p.Elapsed
		}
	}})
	if err != nil {
		return err
	}
	began = time.Now()
	plan := filepath.Join(s.folder, fmt.Sprintf("%s-%d-plan.xlsx", c.name, seed))
	if err := excel.WritePlan(ctx, plan, excel.Export{Input: input, Result: result}); err != nil {
		return err
	}
	r.Cost, r.Bound, r.LP, r.Solve, r.Write = result.Report.TotalCost, result.LowerBound, result.LPValue, result.Elapsed, time.Since(began)
	return json.NewEncoder(os.Stdout).Encode(r)
}
