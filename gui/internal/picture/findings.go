package picture

import (
	"cmp"
	"strings"

	"replenish/excel"
	"replenish/gui/internal/scene"
	"replenish/internal/words"
)

const (
	padding        = 8  // around a finding
	enoughFindings = 50 // to judge the room that a list needs
)

// Findings draws a list with each finding's cell, cause and fix. The given number
// at its start are faults, and the rest warnings.
func Findings(s *scene.Scene, box scene.Box, list *scene.List, findings []excel.Finding, faults int) {
	cellRoom := roomForCells(s, box.W, findings)
	list.Draw(s, box, scene.Rows{
		Count:    len(findings),
		HeightOf: func(row int, width float64) float64 { return findingHeight(s, width-cellRoom, findings[row]) },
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

// FindingsHeight is the room that Findings needs at a given width, up to a limit.
func FindingsHeight(s *scene.Scene, width, limit float64, findings []excel.Finding) float64 {
	width, height := width-scene.Gutter-roomForCells(s, width, findings), 2.0
	for k := 0; k < len(findings) && height < limit; k++ {
		height += findingHeight(s, width, findings[k])
	}
	return min(height, limit)
}

func findingHeight(s *scene.Scene, width float64, finding excel.Finding) float64 {
	width -= 2 * padding
	return 2*padding + s.Height(finding.Cause, width, scene.Body) + s.Height(finding.Fix, width, scene.Aside)
}

func roomForCells(s *scene.Scene, width float64, findings []excel.Finding) float64 {
	room := 0.0
	for _, finding := range findings[:min(len(findings), enoughFindings)] {
		room = max(room, s.Width(place(finding), scene.Small.Strong())+36)
	}
	return min(room, width/3)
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
