package parse

import "testing"

func TestNames(t *testing.T) {
	var names Names
	for want, name := range []string{"São Paulo", "King's Lynn", "007", "Stoke-on-Trent", "Pará", "Para", "Straße"} {
		if index, isNew := names.Add(name); index != want || !isNew {
			t.Fatalf("%q: got %d, %t", name, index, isNew)
		}
	}
	if index, isNew := names.Add("SÃO  PAULO"); index != 0 || isNew {
		t.Errorf("a name in other case was added: %d, %t", index, isNew)
	}
	type result struct {
		index   int
		assumed bool
	}
	for name, want := range map[string]result{
		"sa\u0303o\u00a0paulo": {0, false}, "São\u200b Paulo": {0, false}, "King’s Lynn": {1, false}, "Stoke–on–Trent": {3, false},
		"PARÁ": {4, false}, "para": {5, false}, "STRASSE": {6, false},
		"Sao Paulo": {0, true}, "SãoPaulo": {0, true}, "7": {2, true}, "7.0": {2, true},
		"Pàra": {-1, false}, "70": {-1, false}, "7.5": {-1, false}, "São Paul": {-1, false},
	} {
		if index, assumed := names.Find(name); (result{index, assumed}) != want {
			t.Errorf("%q: got %d, %t, want %v", name, index, assumed, want)
		}
	}
}

func TestNearest(t *testing.T) {
	var names Names
	for _, name := range []string{"Depot", "North hub", "South hub", "A"} {
		names.Add(name)
	}
	for name, want := range map[string]string{"Dpeot": "Depot", "depott": "Depot", "Sout hub": "South hub", "East yard": "", "B": ""} {
		if got := names.Nearest(name); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}
