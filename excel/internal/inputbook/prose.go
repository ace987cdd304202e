package inputbook

import "replenish/excel/internal/compose"

// Paragraph is a topic and what there is to say of it. Without text, it is a heading.
type Paragraph struct {
	Topic, Text string
}

// AddProse adds a sheet to be read by people.
func AddProse(b *compose.Book, name, title string, paragraphs []Paragraph) {
	const textWidth = 88
	s := b.Sheet(compose.Page{Name: name, Widths: []float64{22, textWidth}, Rows: 1 + len(paragraphs), Tab: compose.Navy, Plain: true})
	s.TallRow(36, compose.Text(title).In(b.Style(compose.Style{Bold: true, Size: 18, Ink: compose.Navy})))
	heading := b.Style(compose.Style{Bold: true, Ink: compose.White, Fill: compose.Navy, Align: compose.Left, Indent: 1})
	topic := b.Style(compose.Style{Bold: true, Ink: compose.Navy, Underline: compose.PaleGrey, Align: compose.Left, Indent: 1})
	text := b.Style(compose.Style{Wrap: true, Underline: compose.PaleGrey})
	for _, p := range paragraphs {
		if p.Text == "" {
			s.TallRow(22, compose.Text(p.Topic).In(heading), compose.Cell{}.In(heading))
			s.Merge(1, 2)
			continue
		}
		s.TallRow(8+compose.TextHeight(p.Text, textWidth), compose.Text(p.Topic).In(topic), compose.Text(p.Text).In(text))
	}
	s.End()
}
