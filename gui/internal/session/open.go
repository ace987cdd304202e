package session

import (
	"context"
	"os"
	"time"

	"replenish/excel"
)

// stamp tells one saving of a file from another. It is zero for a missing file.
type stamp struct{ size, modified int64 }

func stampOf(path string) stamp {
	info, err := os.Stat(path)
	if err != nil {
		return stamp{}
	}
	return stamp{info.Size(), info.ModTime().UnixNano()}
}

// Open reads a workbook and then calls done, unless it was stopped. Opening the
// open workbook again keeps its plans, which are out of date if it has changed.
func (s *Session) Open(path string, done func()) {
	s.start(Reading, path, func(ctx context.Context) func() {
		read := stampOf(path) // taken first, so that a save during reading counts as a change
		input, err := excel.Read(ctx, path)
		return func() {
			if stopped(err) {
				return
			}
			if path != s.Path {
				s.Runs, s.Shown, s.made, s.Period, s.Vehicle = nil, nil, 0, 0, -1
			} else if read != s.stamp {
				s.outdate()
			}
			s.Path, s.Input, s.stamp, s.Changed = path, input, read, false
			s.Problems, s.Trace, s.NoPlan, s.Rejected = nil, nil, nil, nil
			if err != nil {
				s.Input, s.Problems = nil, findings(err)
			}
			done()
		}
	})
}

func (s *Session) outdate() {
	for _, run := range s.Runs {
		run.OutOfDate = true
	}
}

// Watch looks at the open workbook at intervals until ctx ends, and sets Changed
// when it has been saved again. It polls, because Excel saves by renaming and
// network drives send no events. It is the one method to call on a goroutine of
// its own.
func (s *Session) Watch(ctx context.Context, interval time.Duration) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	type sight struct {
		path string
		read stamp
	}
	open := make(chan sight, 1)
	for {
		select {
		case <-ticker.C:
			s.post(func() { open <- sight{s.Path, s.stamp} })
		case <-ctx.Done():
			return
		}
		select {
		case was := <-open:
			if now := stampOf(was.path); now != was.read && now != (stamp{}) {
				s.post(func() {
					if !s.Changed && was == (sight{s.Path, s.stamp}) {
						s.Changed = true
						s.outdate()
						s.changed()
					}
				})
			}
		case <-ctx.Done():
			return
		}
	}
}
