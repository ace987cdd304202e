package planbook

import (
	"fmt"

	"replenish/excel/internal/compose"
	"replenish/internal/words"
)

const (
	rowPoints   = 18
	rowPixels   = rowPoints * 4 / 3
	chartRows   = 13
	remarkWidth = 48
)

func (w *writer) addSummary() {
	sections, rows := w.sections(), 2
	for _, section := range sections {
		rows += 2 + len(section.lines)
	}
	b, figureWidth := w.book, max(17, 4+1.2*money(max(w.report.TotalCost, w.Result.BaselineCost)).Width())
	s := b.Sheet(compose.Page{
		Name: SummarySheet, Widths: []float64{29, figureWidth, remarkWidth, 2}, Rows: rows, RowHeight: rowPoints,
		Tab: compose.Navy, Landscape: true, Fit: compose.OnePage, Plain: true,
	})
	s.TallRow(34, compose.Text("Delivery plan").In(b.Style(compose.Style{Bold: true, Size: 20, Ink: compose.Navy})))
	s.Row(compose.Text(w.subtitle()).In(b.Style(compose.Style{Ink: compose.Grey})))
	heading := b.Style(compose.Style{Bold: true, Ink: compose.White, Fill: compose.Navy, Align: compose.Left, Indent: 1})
	blank := compose.Cell{}.In(heading)
	for _, section := range sections {
		s.TallRow(rowPoints / 2)
		s.Row(compose.Text(section.title).In(heading), blank, blank)
		s.Merge(1, 3)
		for _, line := range section.lines {
			w.addLine(s, line, figureWidth)
		}
	}
	w.addCharts(s, 5, 4)
	s.End()
}

func (w *writer) subtitle() string {
	periods := w.problem.Periods
	span := periods[0].Label
	if len(periods) > 1 {
		span += " to " + periods[len(periods)-1].Label
	}
	return fmt.Sprintf("%s over %s (%s)", words.Count(len(w.names), "retailer"), words.Count(len(periods), "period"), span)
}

func (w *writer) addLine(s *compose.Sheet, l line, figureWidth float64) {
	label := compose.Style{Align: compose.Left, Indent: 1, Underline: compose.PaleGrey}
	if l.label == TotalLabel {
		label.Bold, label.Size, label.Fill = true, 13, compose.PaleBlue
	}
	value, remark := label, label
	remark.Wrap = true
	labelCell := compose.Text(l.label).In(w.book.Style(label))
	if l.format == "" {
		style := w.book.Style(remark)
		s.TallRow(3+compose.TextHeight(l.text, figureWidth+remarkWidth), labelCell, compose.Text(l.text).In(style), compose.Cell{}.In(style))
		s.Merge(2, 3)
		return
	}
	value.Format, value.Align, value.Indent, remark.Ink = l.format, compose.Right, 0, compose.Grey
	if l.format == compose.TextFormat || l.label == FormatLabel { // these name rather than count
		value.Align, value.Indent = compose.Left, 1
	}
	s.TallRow(3+label.Size/2+compose.TextHeight(l.text, remarkWidth+4),
		labelCell, l.figure.In(w.book.Style(value)), compose.Text(l.text).In(w.book.Style(remark)))
}
