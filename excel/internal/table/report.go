package table

import (
	"fmt"
	"slices"
	"strings"

	"replenish/internal/words"
)

// Finding is a fault or a warning. It converts to excel.Finding.
type Finding struct {
	Cell  string
	Cause string
	Fix   string
}

// Findings of one kind on one sheet are listed up to these counts, and the rest
// are counted, so that a wrong column does not bury the other findings.
const (
	mostFaults   = 200
	mostWarnings = 5
)

// Report collects findings in the order in which they are made.
type Report struct {
	faults, warnings list
}

type list struct {
	findings []Finding
	kinds    map[kind]*tally
}

type kind struct{ sheet, format string }

type tally struct {
	count int
	last  int // the place of the last finding listed
}

// Fault records something that stops the workbook from being used.
func (r *Report) Fault(cell, fix, cause string, args ...any) {
	r.faults.add(mostFaults, cell, fix, cause, args...)
}

// Warn records something that was skipped or assumed.
func (r *Report) Warn(cell, fix, cause string, args ...any) {
	r.warnings.add(mostWarnings, cell, fix, cause, args...)
}

func (l *list) add(most int, cell, fix, cause string, args ...any) {
	sheet, _, _ := strings.Cut(cell, "!")
	key := kind{sheet, cause}
	if l.kinds == nil {
		l.kinds = map[kind]*tally{}
	}
	if l.kinds[key] == nil {
		l.kinds[key] = &tally{}
	}
	t := l.kinds[key]
	if t.count++; t.count <= most {
		t.last = len(l.findings)
		l.findings = append(l.findings, Finding{cell, fmt.Sprintf(cause, args...), fix})
	}
}

// Clone returns a report that starts with the same findings.
func (r *Report) Clone() *Report { return &Report{r.faults.clone(), r.warnings.clone()} }

func (l *list) clone() list {
	other := list{findings: slices.Clone(l.findings), kinds: map[kind]*tally{}}
	for key, t := range l.kinds {
		other.kinds[key] = new(*t)
	}
	return other
}

// Faults lists the faults.
func (r *Report) Faults() []Finding { return r.faults.all(mostFaults) }

// Warnings lists the warnings.
func (r *Report) Warnings() []Finding { return r.warnings.all(mostWarnings) }

// Failed reports whether there is a fault.
func (r *Report) Failed() bool { return len(r.faults.findings) > 0 }

func (l *list) all(most int) []Finding {
	findings := append([]Finding(nil), l.findings...)
	for _, t := range l.kinds {
		if t.count > most {
			findings[t.last].Cause += " The same goes for " + words.Count(t.count-most, "more place") + "."
		}
	}
	return findings
}

// Suggest puts "Did you mean" before a fix, if there is a near name.
func Suggest(nearest, fix string) string {
	if nearest == "" {
		return fix
	}
	return `Did you mean "` + nearest + `"? ` + fix
}
