package picture

import (
	"math"
	"slices"

	"replenish/gui/internal/chart"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
	"replenish/solver/model"
)

var heats = []scene.Colour{scene.Heat1, scene.Heat2, scene.Heat3, scene.Heat4, scene.Heat5}

const (
	nameRoom      = 170
	narrowestCell = 8
)

// Schedule is a plan's deliveries by retailer and period.
type Schedule struct {
	list     *scene.List
	run      *session.Run
	names    Names
	rows     []int   // the retailers that match the search
	largest  float64 // delivery
	first    int     // the first period in sight
	inSight  int
	anyFull  bool
	anyShort bool
}

// NewSchedule prepares a run's schedule, with its first retailer chosen.
func NewSchedule(run *session.Run, list *scene.List) *Schedule {
	p := run.Problem
	h := &Schedule{list: list, run: run, names: NewNames(len(p.Retailers), p.RetailerName), anyFull: len(run.Report.FullStores) > 0}
	for _, deliveries := range run.Report.Delivered {
		h.largest = max(h.largest, slices.Max(deliveries))
	}
	h.anyShort = slices.ContainsFunc(run.Report.Violations, func(v model.Violation) bool { return v.Kind == model.Shortage })
	h.Search("")
	return h
}

// Search keeps the retailers whose names match a query, and chooses the first.
func (h *Schedule) Search(query string) {
	h.rows = h.names.Matching(query)
	h.list.Rewind()
	h.list.Select(0)
}

// Slide moves by half a screen through periods that are too many to show at once.
func (h *Schedule) Slide(direction int) { h.first += direction * max(1, h.inSight/2) }

// heat classes a quantity. The classes are equal steps of its square root, so
// that one large retailer does not wash out the rest.
func (h *Schedule) heat(quantity float64) scene.Colour {
	return heats[min(len(heats)-1, int(math.Sqrt(quantity/h.largest)*float64(len(heats))))]
}

// Key draws how many retailers are listed, and what the heat map's colours mean.
func (h *Schedule) Key(s *scene.Scene, box scene.Box) {
	count := words.Count(len(h.names), "retailer")
	if len(h.rows) < len(h.names) {
		count = words.Number(float64(len(h.rows))) + " of " + count
	}
	box = box.Inset(4, 0)
	box.CutLeft(s.Text(box, count, scene.Caption))
	box.CutRight(scene.Gutter)
	box.CutRight(s.Text(box, words.Number(h.largest), scene.Caption.Right()) + 6)
	for k, swatch := range box.CutRight(90).Band(12).Columns(len(heats), 1) {
		s.Fill(swatch, heats[k], 2)
	}
	box.CutRight(6)
	box.CutRight(s.Text(box, "Units delivered: few", scene.Caption.Right()) + 20)
	var keys []chart.Key
	if h.anyShort {
		keys = append(keys, chart.Key{Name: "Short", Colour: scene.Bad, Mark: chart.Disc})
	}
	if h.anyFull {
		keys = append(keys, chart.Key{Name: fillsStore, Colour: scene.Orange, Mark: chart.Stroke})
	}
	chart.Legend(s, &box, keys...)
}

// Map draws the heat map.
func (h *Schedule) Map(s *scene.Scene, box scene.Box) {
	p := h.run.Problem
	if len(h.rows) == 0 {
		s.Text(box, "No retailer's name matches the search.", scene.Aside.Centred())
	}
	header := box.CutTop(22)
	corner := header.CutLeft(nameRoom).Inset(8, 0)
	header.CutRight(scene.Gutter + 4)
	h.inSight = max(1, min(len(p.Periods), int(header.W/narrowestCell)))
	h.first = max(0, min(h.first, len(p.Periods)-h.inSight))
	if h.inSight < len(p.Periods) {
		for k, arrow := range corner.CutRight(100).Columns(2, 4) {
			s.Text(arrow, [...]string{"‹ Earlier", "Later ›"}[k], scene.Small.In(scene.Blue).Centred())
			s.OnTap(arrow, func() { h.Slide(2*k - 1) })
		}
	} else {
		s.Text(corner.CutRight(60), "Period", scene.Small.Right())
	}
	s.Text(corner, "Retailer", scene.Small)
	chart.PeriodLabels(s, header, p.Periods[h.first:h.first+h.inSight])
	h.list.Draw(s, box, scene.Rows{Count: len(h.rows), Height: 22, Draw: func(row int, box scene.Box) {
		retailer, style := h.rows[row], scene.Caption.In(scene.Ink)
		if row == h.list.Selected() {
			style = style.Strong()
		}
		s.Text(box.CutLeft(nameRoom).Inset(8, 0), p.RetailerName(retailer), style)
		box.CutRight(4)
		for k, cell := range box.Columns(h.inSight, 0) {
			h.cell(s, cell, retailer, h.first+k)
		}
	}})
}

func (h *Schedule) cell(s *scene.Scene, box scene.Box, retailer, period int) {
	report := h.run.Report
	quantity, fills := report.Delivered[retailer][period], h.anyFull && h.run.Fills(retailer, period)
	tile, colour := box.Inset(1, 1), scene.Well
	if quantity > 0 {
		colour = h.heat(quantity)
	}
	s.Fill(tile, colour, 2)
	if fills {
		s.Fill(tile.CutBottom(4), scene.Orange, 0)
	}
	if h.anyShort && report.Stock[retailer][period] < h.run.Problem.Retailers[retailer].SafetyStock*(1-1e-9) {
		mark := tile.CutLeft(14)
		s.Frame(scene.Around(mark.MidX(), mark.MidY(), 10), scene.Bad, scene.Card, 1, 5)
	}
	if style := scene.Small.In(colour.Lettering()).Centred(); quantity > 0 && tile.W > 24 {
		if text := words.Number(quantity); s.Width(text, style) <= tile.W-2 {
			s.Text(tile, text, style)
		}
	}
	s.OnHover(box, func() []string {
		p := h.run.Problem
		lines := []string{
			p.RetailerName(retailer) + ", " + p.Periods[period].String(),
			"Delivered: " + words.Number(quantity),
			"Demand: " + words.Number(p.Retailers[retailer].Demand[period]),
			"Closing stock: " + words.Number(report.Stock[retailer][period]),
		}
		if fills {
			lines = append(lines, fillsStore)
		}
		return lines
	})
}

// Retailer draws the chosen retailer's deliveries, demand and stock against its limits.
func (h *Schedule) Retailer(s *scene.Scene, box scene.Box) {
	room := s.Card(box)
	if len(h.rows) == 0 || h.list.Selected() < 0 {
		s.Text(room, "Choose a retailer to see its deliveries, demand and stock.", scene.Aside.Centred())
		return
	}
	p, i := h.run.Problem, h.rows[h.list.Selected()]
	r, delivered, stock := &p.Retailers[i], h.run.Report.Delivered[i], h.run.Report.Stock[i]
	visits, units := 0, 0.0
	for _, quantity := range delivered {
		if units += quantity; quantity > 0 {
			visits++
		}
	}
	side := room.CutLeft(nameRoom - 30)
	room.CutLeft(24)
	name := side.CutTop(min(2*scene.Heading.Leading(), s.Height(p.RetailerName(i), side.W, scene.Heading)))
	s.Paragraph(&name, p.RetailerName(i), scene.Heading)
	side.CutTop(6)
	fact(s, side.CutTop(21), "Deliveries", words.Number(float64(visits)))
	fact(s, side.CutTop(21), "Units", words.Number(units))
	if r.OpeningStock > 0 {
		fact(s, side.CutTop(21), "Opening stock", words.Number(r.OpeningStock))
	}
	c := chart.ByPeriod{
		Periods: p.Periods, Unit: "Units", SideBySide: true,
		Bars: []chart.Series{{Name: "Delivered", Colour: scene.Blue, Values: delivered}, {Name: "Demand", Colour: scene.Faint, Values: r.Demand}},
		Line: &chart.Series{Name: "Closing stock", Colour: scene.Ink, Values: stock},
		Flag: fillsStore, Flagged: func(t int) bool { return h.run.Fills(i, t) },
	}
	limit := func(name string, value float64, colour scene.Colour, mark chart.Mark) {
		fact(s, side.CutTop(21), name, words.Number(value))
		c.Limits = append(c.Limits, chart.Limit{Key: chart.Key{Name: name, Colour: colour, Mark: mark}, Value: value})
	}
	if r.SafetyStock > 0 {
		limit("Safety stock", r.SafetyStock, scene.Good, chart.Dotted)
	}
	if r.StorageLimit != nil {
		limit("Storage limit", *r.StorageLimit, scene.OrangeInk, chart.Dashed)
		// The limit is on the stock before a period's demand, so closing stock never reaches it.
		c.Levels = &chart.Series{Name: "Stock after delivery", Colour: scene.Heat3, Values: make([]float64, len(stock))}
		for t := range stock {
			c.Levels.Values[t] = stock[t] + r.Demand[t]
		}
	}
	c.Draw(s, room)
}
