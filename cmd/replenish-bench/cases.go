package main

import (
	"context"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"replenish/excel"
	"replenish/internal/generate"
)

// benchCase is a workbook's path or a network to generate.
type benchCase struct {
	name  string
	path  string
	shape generate.Shape
	time  time.Duration
}

var generated = regexp.MustCompile(`^([1-9]\d{0,5})x([1-9]\d{0,3})(-roads)?(-rules)?$`)

func parseCase(text string, limit time.Duration) (benchCase, error) {
	if at := strings.LastIndex(text, "@"); at >= 0 && filepath.Ext(text) != ".xlsx" {
		var err error
		if limit, err = time.ParseDuration(text[at+1:]); err != nil {
			return benchCase{}, fmt.Errorf("%s: %w", text, err)
		}
		text = text[:at]
	}
	c := benchCase{name: strings.TrimSuffix(filepath.Base(text), ".xlsx"), time: limit}
	parts := generated.FindStringSubmatch(text)
	if parts == nil {
		c.path = text
		return c, nil
	}
	retailers, _ := strconv.Atoi(parts[1])
	periods, _ := strconv.Atoi(parts[2])
	// Larger networks have larger vehicles, up to about 35 retailers' demand.
	capacity := min(600, 40*math.Round(math.Sqrt(float64(retailers))))
	c.shape = generate.Shape{Retailers: retailers, Periods: periods, Capacity: capacity, Roads: parts[3] != "", Rules: parts[4] != "", Seed: 1}
	return c, nil
}

func (c benchCase) load(ctx context.Context) (*excel.Workbook, error) {
	if c.path != "" {
		return excel.Read(ctx, c.path)
	}
	return &excel.Workbook{Path: c.name, Problem: generate.Network(c.shape)}, nil
}
