package main

import (
	"fmt"
	"io"
	"strings"

	"replenish/excel"
	"replenish/internal/words"
	"replenish/solver"
	"replenish/solver/model"
)

func warn(out io.Writer, warnings []excel.Finding) {
	for _, warning := range warnings {
		fmt.Fprintln(out, "Warning:", warning)
	}
}

// figure is one line of a result.
type figure struct{ label, value, remark string }

func costFigures(report *model.Report) []figure {
	return []figure{
		{"Total cost", words.Money(report.TotalCost), ""},
		{"Delivery cost", words.Money(report.DeliveryCost), ""},
		{"Holding cost", words.Money(report.HoldingCost), ""},
		{"Vehicles", words.Number(float64(len(report.Vehicles))), words.Percent(report.Fill) + " full on average"},
	}
}

// printResult prints figures in columns, and then sentences.
func printResult(out io.Writer, figures []figure, sentences []string) error {
	width := 0
	for _, f := range figures {
		width = max(width, len(f.value))
	}
	var lines []string
	for _, f := range figures {
		lines = append(lines, strings.TrimRight(fmt.Sprintf("%-14s %*s  %s", f.label, width, f.value, f.remark), " "))
	}
	_, err := fmt.Fprintf(out, "%s\n\n%s\n", strings.Join(lines, "\n"), strings.Join(sentences, "\n"))
	return err
}

func printSolved(out io.Writer, result *solver.Result, path string) error {
	figures := append(costFigures(result.Report),
		figure{"Saving", words.Money(result.Saving()), "against delivering every period"},
		figure{"Lower bound", words.Money(result.LowerBound), "from " + string(result.BoundSource)})
	if result.LPValue != nil {
		figures = append(figures, figure{"LP value", words.Money(*result.LPValue), ""})
	}
	figures = append(figures, figure{"Gap", words.Fixed(100*result.Gap(), 2) + "%", ""})
	sentences := []string{words.Gap(result.Gap(), result.Optimal)}
	if result.Stopped {
		sentences = append(sentences, "Solving was stopped early: this is the best plan so far.")
	}
	if path != "" {
		sentences = append(sentences, "The plan is in "+path)
	}
	return printResult(out, figures, sentences)
}

func printChecked(out io.Writer, checked *excel.Checked) error {
	var sentences []string
	if changes := describeChanges(checked.Changes); len(changes) > 0 {
		sentences = append(sentences, "Judged by the what-if that the plan records: "+words.List(changes, len(changes))+".")
	}
	for _, fault := range checked.Faults {
		sentences = append(sentences, fault.String())
	}
	if len(checked.Faults) == 0 {
		sentences = append(sentences, "The plan meets all demand and keeps every rule.")
	}
	return printResult(out, costFigures(checked.Report), sentences)
}

func describeChanges(c model.Changes) []string {
	var changes []string
	if c.Capacity != nil {
		changes = append(changes, "a vehicle capacity of "+words.Number(*c.Capacity))
	}
	if c.Fleet != nil && *c.Fleet == 0 {
		changes = append(changes, "no limit on vehicles")
	} else if c.Fleet != nil {
		changes = append(changes, words.Count(*c.Fleet, "vehicle")+" a period")
	}
	if c.HoldingFactor != nil {
		changes = append(changes, "holding costs times "+words.Number(*c.HoldingFactor))
	}
	return changes
}
