package session

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"replenish/internal/words"
	"replenish/solver/model"
)

// mostTrips keeps a capacity typed as 0.001 from filling the memory.
const mostTrips = 2_000_000

// WhatIf is the what-if form as the planner types it.
type WhatIf struct {
	Capacity string
	Fleet    string // blank for no limit
	Holding  string // per cent of the workbook's costs
}

// AsRead fills in the form with the workbook's own figures.
func AsRead(p *model.Problem) WhatIf {
	form := WhatIf{Capacity: strconv.FormatFloat(p.Capacity, 'f', -1, 64), Holding: "100"}
	if p.Fleet > 0 {
		form.Fleet = strconv.Itoa(p.Fleet)
	}
	return form
}

// Carried is the form after its workbook has been read again. What the planner
// typed stays, and the rest follows the workbook.
func (w WhatIf) Carried(from, to *model.Problem) WhatIf {
	was, now := AsRead(from), AsRead(to)
	if w.Capacity == was.Capacity {
		w.Capacity = now.Capacity
	}
	if w.Fleet == was.Fleet {
		w.Fleet = now.Fleet
	}
	return w
}

// Changes lists how the form differs from the workbook, or says what is wrong with it.
func (w WhatIf) Changes(p *model.Problem) (model.Changes, error) {
	var changes model.Changes
	capacity, err := figure("vehicle capacity", w.Capacity)
	if err != nil {
		return changes, err
	}
	if capacity == 0 {
		return changes, errors.New("the vehicle capacity must be above 0")
	}
	if capacity != p.Capacity {
		if trips := needed(p) / capacity; trips > mostTrips {
			return changes, fmt.Errorf("vehicles so small would make over %s", words.Count(mostTrips, "trip"))
		}
		changes.Capacity = &capacity
	}
	fleet := 0.0
	if strings.TrimSpace(w.Fleet) != "" {
		if fleet, err = figure("number of vehicles", w.Fleet); err != nil {
			return changes, err
		}
		if fleet < 1 || fleet > math.MaxInt32 || fleet != math.Trunc(fleet) {
			return changes, errors.New("the number of vehicles must be a whole number above 0, or blank for no limit")
		}
	}
	if int(fleet) != p.Fleet {
		changes.Fleet = new(int(fleet))
	}
	percent, err := figure("holding-cost level", strings.TrimSuffix(strings.TrimSpace(w.Holding), "%"))
	if err == nil && percent != 100 {
		changes.HoldingFactor = new(percent / 100)
	}
	return changes, err
}

func needed(p *model.Problem) float64 {
	units := 0.0
	for i := range p.Retailers {
		units += p.Retailers[i].SafetyStock
		for _, demand := range p.Retailers[i].Demand {
			units += demand
		}
	}
	return units
}

var (
	grouped = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	decimal = regexp.MustCompile(`^\d*[.,]?\d*$`)
)

// figure reads a number as the window writes them, so 1,200 is twelve hundred. A
// comma that cannot be a thousands separator, as in 12,5, is a decimal point.
func figure(name, typed string) (float64, error) {
	text := strings.Join(strings.Fields(typed), "")
	if grouped.MatchString(text) {
		text = strings.ReplaceAll(text, ",", "")
	}
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || !decimal.MatchString(text) {
		return 0, fmt.Errorf("the %s must be a number, and not below 0", name)
	}
	return value, nil
}
