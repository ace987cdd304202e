package parse

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// Mark is a decimal mark.
type Mark uint8

// The decimal marks. They combine as a set.
const (
	Point Mark = 1 << iota
	Comma
)

// Numeral is a number written as text, read with each decimal mark.
type Numeral struct {
	WithPoint, WithComma float64
	Marks                Mark // those under which the text is a number
}

// Ambiguous reports whether the decimal mark decides the value, as in "1,234".
func (n Numeral) Ambiguous() bool { return n.Marks == Point|Comma && n.WithPoint != n.WithComma }

// Value is the number; the mark matters only if it is Ambiguous.
func (n Numeral) Value(mark Mark) float64 {
	if n.Marks == Comma || n.Marks != Point && mark == Comma {
		return n.WithComma
	}
	return n.WithPoint
}

const currency = `r\$|us\$|[acs]\$|nz\$|\p{Sc}|eur|usd|gbp|brl|chf|cad|aud|euros?|reais`

var (
	// dressed matches digits with their signs, currency and a unit that says nothing.
	dressed = regexp.MustCompile(`^'?([-+(]?) ?(` + currency + `)? ?([-+(]?) ?([\d.,][\d.,' ]*?)(e[-+]?\d{1,3})? ?(` +
		currency + `|units?|unidades?|un\.?|pcs)? ?([-)]?)$`)
	dash = regexp.MustCompile(`^'?(?:` + currency + `)? ?-{1,3} ?(?:` + currency + `)?$`)
)

// IsDash reports whether text is a dash, as accounting formats show zero.
func IsDash(text string) bool { return text == "-" || len(text) < 16 && dash.MatchString(Key(text)) }

// Number reads text such as "12", "0,66", "1 234.5", "R$ 1.200,00" or "(4)".
func Number(text string) (Numeral, bool) {
	const longest = 60
	if len(text) > longest || !strings.ContainsAny(text, "0123456789０１２３４５６７８９") {
		return Numeral{}, false
	}
	digits, exponent, money, sign := text, "", "", 1.0
	if strings.Trim(text, "0123456789.,") != "" {
		if strings.ContainsFunc(text, misleads) {
			return Numeral{}, false
		}
		match := dressed.FindStringSubmatch(Key(text))
		if match == nil {
			return Numeral{}, false
		}
		digits, exponent, money = match[4], match[5], match[2]+match[6]
		switch match[1] + match[3] + match[7] {
		case "", "+":
		case "-", "()":
			sign = -1
		default:
			return Numeral{}, false
		}
	}
	var n Numeral
	if x, ok := withMark(digits, ".", ", '", exponent); ok {
		n.WithPoint, n.Marks = sign*x, Point
	}
	if x, ok := withMark(digits, ",", ". '", exponent); ok {
		n.WithComma, n.Marks = sign*x, n.Marks|Comma
	}
	if n.Ambiguous() && (money == "r$" || money == "reais") {
		n.Marks = Comma
	} else if n.Ambiguous() && money == "£" {
		n.Marks = Point
	}
	return n, n.Marks != 0
}

// misleads recognises footnote marks such as ² and ①, which Key would make
// digits, and the cent, which is no currency.
func misleads(r rune) bool { return unicode.Is(unicode.No, r) || r == '¢' || r == '￠' }

// withMark reads digits with a given decimal mark. Any one of the separators
// may group them in threes, or in the Indian way.
func withMark(digits, mark, separators, exponent string) (float64, bool) {
	whole, fraction, _ := strings.Cut(digits, mark)
	if at := strings.IndexAny(whole, separators); at >= 0 {
		groups := strings.Split(whole, whole[at:at+1])
		if at == 0 || at > 3 || whole[0] == '0' || exponent != "" || len(groups[len(groups)-1]) != 3 {
			return 0, false
		}
		for _, group := range groups[1 : len(groups)-1] {
			if indian := mark == "." && whole[at] == ',' && at < 3 && len(group) == 2; len(group) != 3 && !indian {
				return 0, false
			}
		}
		whole = strings.Join(groups, "")
	}
	if whole+fraction == "" || strings.Trim(whole+fraction, "0123456789") != "" {
		return 0, false
	}
	x, err := strconv.ParseFloat(whole+"."+fraction+exponent, 64)
	return x, err == nil && !math.IsInf(x, 0)
}

// Habit learns from numbers written as text which decimal mark their writer
// uses. The zero value knows nothing.
type Habit struct {
	certain Mark // of numbers that can be read in only one way
	// A writer of three fixed decimals, as in "1,200", would not write "800".
	padded    Mark // the decimal marks under which such a number is a whole one
	bare      bool // there are numbers like "800"
	ungrouped bool // there are numbers like "1200"
}

// Observe takes note of a number and the text that it was read from.
func (h *Habit) Observe(text string, n Numeral) {
	switch {
	case n.Marks != Point|Comma:
		h.certain |= n.Marks
	case !n.Ambiguous():
		h.bare = h.bare || n.WithPoint > 0 && n.WithPoint < 1000
		h.ungrouped = h.ungrouped || n.WithPoint >= 1000
	case !strings.HasSuffix(text, "0"):
	case n.WithPoint > n.WithComma:
		h.padded |= Point
	default:
		h.padded |= Comma
	}
}

// Marks is the set of decimal marks that the writer is known to use.
func (h *Habit) Marks() Mark {
	if h.bare && !h.ungrouped {
		return h.certain | h.padded
	}
	return h.certain
}
