package picture

import (
	"cmp"
	"strings"

	"replenish/excel"
	"replenish/gui/internal/scene"
	"replenish/internal/words"
)

// Findings draws a list with each finding's cell, cause and fix. The given number
// at its start are faults, and the rest warnings.
func Findings(s *scene.Scene, box scene.Box, list *scene.List, findings []excel.Finding, faults int) {
	const padding = 8
	cellRoom := 0.0
	for _, finding := range findings[:min(len(findings), 50)] {
		cellRoom = max(cellRoom, min(box.W/3, s.Width(place(finding), scene.Small.Strong())+44))
	}
	list.Draw(s, box, scene.Rows{
		Count: len(findings),
		HeightOf: func(row int, width float64) float64 {
			width -= 2*padding + cellRoom
			return 2*padding + s.Height(findings[row].Cause, width, scene.Body) + s.Height(findings[row].Fix, width, scene.Aside)
		},
		Draw: func(row int, box scene.Box) {
			s.Across(box.X+padding, box.Right()-padding, box.Y+0.5, 1, scene.Border)
			box = box.Inset(padding, padding)
			cell := box.CutLeft(cellRoom)
			cell.W, cell.H = cell.W-padding, 20
			ink, tint := scene.OrangeInk, scene.OrangeSoft
			if row < faults {
				ink, tint = scene.Bad, scene.BadSoft
			}
			s.Tag(&cell, place(findings[row]), ink, tint)
			s.Paragraph(&box, findings[row].Cause, scene.Body)
			s.Paragraph(&box, findings[row].Fix, scene.Aside)
		},
	})
}

func place(finding excel.Finding) string { return cmp.Or(finding.Cell, "Whole file") }

// Lines writes findings one to a line, for the clipboard.
func Lines(findings []excel.Finding) string {
	lines := make([]string, len(findings))
	for k, finding := range findings {
		lines[k] = finding.String()
	}
	return strings.Join(lines, "\n")
}

// Problems draws the heading of a list of faults that stop a file from being used.
func Problems(s *scene.Scene, box scene.Box, name string, count int) {
	verdict(s, box, false, name+" has "+words.Count(count, "problem"), "Put right what is listed here, save the file, and reload it.")
}
