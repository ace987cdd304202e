package words

import "testing"

func TestWording(t *testing.T) {
	for _, c := range [][2]string{
		{Number(1234567.5), "1,234,567.5"},
		{Number(1200), "1,200"},
		{Number(0.00001234), "0.0000123"},
		{Money(-1234.5), "-1,234.50"},
		{Money(-0.001), "0.00"},
		{Units(1), "1 unit"},
		{Count(1000, "vehicle"), "1,000 vehicles"},
		{List([]string{"a", "b", "c", "d"}, 2), "a, b and 2 more"},
		{Cells("", "Demand!B2"), " (Demand!B2)"},
		{Cells(""), ""},
		{Gap(0.04201, false), "No plan can be more than 4.3% cheaper."},
		{Gap(1e-6, false), "No plan can be more than 0.1% cheaper."},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
