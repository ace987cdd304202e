package session

import (
	"context"
	"path/filepath"
	"slices"

	"replenish/excel"
)

// CanExport reports whether a solved plan is shown and no task is in the way.
func (s *Session) CanExport() bool {
	return s.Task == Idle && s.Shown != nil && s.Shown.Result != nil
}

// Export writes the shown plan, with its what-if changes, and calls done if that
// succeeds. If it fails, the plan is still there to export elsewhere.
func (s *Session) Export(path string, done func()) {
	if !s.CanExport() {
		return
	}
	run := s.Shown
	s.write(path, func(ctx context.Context) error {
		return excel.WritePlan(ctx, path, excel.Export{Input: run.Input, Changes: run.Changes, Result: run.Result})
	}, func() {
		run.Exported = true
		s.Notice = Notice{Success, run.Name + " is saved as " + filepath.Base(path) + ".", path}
		done()
	})
}

// Template writes a workbook to fill in, and calls done if that succeeds.
func (s *Session) Template(path string, done func()) {
	s.write(path, func(context.Context) error { return excel.WriteTemplate(path) }, func() {
		s.Notice = Notice{Success, "The template is saved as " + filepath.Base(path) + ". Fill it in, save it, and open it here.", path}
		done()
	})
}

func (s *Session) write(path string, write func(context.Context) error, written func()) {
	s.start(Writing, path, func(ctx context.Context) func() {
		err := write(ctx)
		return func() {
			switch {
			case err == nil:
				written()
			case stopped(err):
				s.Notice = Notice{Tone: Warning, Text: "Saving was stopped, and nothing was written."}
			default:
				s.Notice = Notice{Tone: Failure, Text: Sentence(err)}
			}
		}
	})
}

// Check reads a plan that may have been edited, recounts it against the workbook,
// shows it and calls done. If it cannot be read, Check sets Rejected.
func (s *Session) Check(path string, done func()) {
	if !s.Ready() {
		return
	}
	run := &Run{Name: filepath.Base(path), Path: path, Input: s.Input}
	s.start(Checking, path, func(ctx context.Context) func() {
		checked, err := excel.CheckPlan(ctx, run.Input, path)
		if err != nil {
			return func() {
				if !stopped(err) {
					s.Rejected = findings(err)
					done()
				}
			}
		}
		run.Checked, run.Changes, run.Problem = checked, checked.Changes, checked.Problem
		run.Plan, run.Report = checked.Plan, checked.Report
		run.index()
		return func() {
			s.Rejected = nil
			s.Runs = slices.DeleteFunc(s.Runs, func(earlier *Run) bool { return earlier.Path == path })
			s.add(run)
			done()
		}
	})
}
