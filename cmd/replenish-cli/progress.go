package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"replenish/internal/words"
	"replenish/solver"
)

// progressLine is one line of a terminal, rewritten in place. It uses no escape
// codes, which older Windows consoles print as they are.
type progressLine struct {
	out   io.Writer
	width int // of the terminal; 0 where there is none, and nothing is shown
	shown int // characters now on the line
}

// terminal is standard error where a person is watching it.
type terminal struct {
	io.Writer
	width int
}

// watched returns a file as a terminal if it is one, and otherwise as it is.
func watched(file *os.File) io.Writer {
	if !term.IsTerminal(int(file.Fd())) {
		return file
	}
	if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
		return terminal{file, width}
	}
	return terminal{file, 80}
}

func newProgressLine(out io.Writer) *progressLine {
	screen, _ := out.(terminal)
	return &progressLine{out: out, width: screen.width}
}

// show replaces the line with ASCII text, cut so that it never wraps.
func (l *progressLine) show(text string) {
	if l.width == 0 {
		return
	}
	text = text[:min(len(text), l.width-1)]
	const echo = len("^C") // what the terminal adds when it is interrupted
	rub := max(0, min(l.shown+echo, l.width-1)-len(text))
	fmt.Fprint(l.out, "\r"+text+strings.Repeat(" ", rub)+strings.Repeat("\b", rub))
	l.shown = len(text)
}

func (l *progressLine) clear() {
	if l.shown > 0 {
		l.show("")
	}
}

// solving returns the solver's callback, or nil where there is no terminal.
func (l *progressLine) solving() func(solver.Progress) {
	if l.width == 0 {
		return nil
	}
	var last solver.Progress
	return func(p solver.Progress) {
		if p.Stage != last.Stage || p.HasPlan != last.HasPlan || p.Elapsed-last.Elapsed >= 100*time.Millisecond {
			last = p
			l.show(describe(p))
		}
	}
}

func describe(p solver.Progress) string {
	text := fmt.Sprintf("%3.0fs ", p.Elapsed.Seconds())
	if p.Done >= 0 {
		text += fmt.Sprintf("%3.0f%% ", 100*p.Done)
	}
	text += " " + string(p.Stage)
	if p.HasPlan {
		text += ": cost " + words.Money(p.Cost)
		if p.LowerBound > 0 {
			text += ", gap " + words.Percent(p.Gap())
		}
	}
	return text
}
