package parse

import (
	"regexp"
	"strings"
)

const countedUnit = `(?:week|wk|w|cw|semana|sem|s|quarter|q|t|period|p|m)`

var (
	bracketedYear = regexp.MustCompile(`[(\[] ?((?:19|20)\d\d) ?[)\]]`)
	yearAfter     = regexp.MustCompile(`^(` + countedUnit + `\.? ?\d\d?|[1-4][qt])(?:/| ?'| )([2-6]\d)$|^([1-4][qt]|q[1-4]-)([2-6]\d)$`)
	yearBefore    = regexp.MustCompile(`^([2-6]\d)[-/ ]?([wq]\d\d?)$`)
	weekAndDate   = regexp.MustCompile(`^` + countedUnit + `\.? ?\d\d?(?:(?: ?[:,] ?| - )(.+)| (\d+(?: ?[a-z]|/).+))$`)
	spanMark      = regexp.MustCompile(` (?:-|to|a|ate) `)
)

// withFullYear writes out the year in "W52/26", "4T26" and "26W52". "W1-13" is
// left, as it may be a span of weeks.
func withFullYear(text string) string {
	text = strings.TrimSpace(text)
	return yearBefore.ReplaceAllString(yearAfter.ReplaceAllString(text, "${1}${3} 20${2}${4}"), "20${1} ${2}")
}

// readCompound reads a label by its date: the first in "4 Jan - 10 Jan", and the
// one in "Week 9 - 01/03/2027".
func readCompound(text string, style style) moment {
	isDay := func(m moment) bool { return m.unit == dates || m.unit == yearDays }
	text = strings.TrimSpace(text)
	if match := weekAndDate.FindStringSubmatch(text); match != nil {
		text = match[1] + match[2]
		if m := readText(text, style); isDay(m) {
			return m
		}
	}
	if ends := spanMark.Split(text, 3); len(ends) == 2 {
		if first, last := readText(ends[0], style), readText(ends[1], style); isDay(first) && isDay(last) {
			return first
		}
	}
	return moment{}
}
