package main

import (
	"testing"
	"time"
)

func TestCases(t *testing.T) {
	c, err := parseCase("200x6-roads-rules@30s", time.Second)
	if err != nil || c.path != "" || c.time != 30*time.Second || c.shape.Retailers != 200 || c.shape.Periods != 6 || !c.shape.Roads || !c.shape.Rules {
		t.Errorf("got %+v, %v", c, err)
	}
	c, err = parseCase("plans@work/north.xlsx", time.Second)
	if err != nil || c.path != "plans@work/north.xlsx" || c.name != "north" || c.time != time.Second {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestPeerLogs(t *testing.T) {
	for log, want := range map[string][2]string{
		"Continuous objective value is 4971.24 - 0.1 seconds\nInteger solution of 6000 found\nInteger solution of 5.3e+03 found": {"5,300", "4,971"},
		"Continuous objective value is 1\nResult - Optimal solution found\nObjective value:    26.00":                            {"26", "26"},
		"Lower bound: -Infinity": {"none", "none"},
	} {
		var p peerRun
		if p.read(log); [2]string{money(p.cost), money(p.bound)} != want {
			t.Errorf("%q gives %s and %s, want %v", log, money(p.cost), money(p.bound), want)
		}
	}
}
