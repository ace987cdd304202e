package picture

import (
	"fmt"
	"strings"

	"replenish/gui/internal/chart"
	"replenish/gui/internal/scene"
	"replenish/gui/internal/session"
	"replenish/internal/words"
	"replenish/solver/model"
)

const fillsStore = "Fills the store"

func vehicleName(v model.Vehicle) string { return "Vehicle " + words.Number(float64(v.Number)) }

// Loads draws each vehicle of the period in view as a bar divided by stop, with
// its route and cost.
func Loads(s *scene.Scene, box scene.Box, list *scene.List, state *session.Session) {
	run, vehicles := state.Shown, state.Shown.VehiclesIn(state.Period)
	if len(vehicles) == 0 {
		s.Empty(box, scene.TruckIcon, "No vehicle leaves in this period", "Step to another with the arrows above, or the left and right keys.")
	}
	list.Draw(s, box, scene.Rows{Count: len(vehicles), Height: 84, Draw: func(row int, box scene.Box) {
		v, report := run.Plan.Vehicles[vehicles[row]], run.Report.Vehicles[vehicles[row]]
		box = box.Inset(10, 6)
		top := box.CutTop(24)
		top.CutRight(s.Text(top, "Cost "+words.Money(report.Cost), scene.Body.Strong().Right()) + Gap)
		top.CutLeft(s.Text(top, vehicleName(v), scene.Heading) + 10)
		if run.Broken() && report.Load > run.Problem.Capacity*(1+1e-9) {
			s.Tag(&top, "Overloaded", scene.Bad, scene.BadSoft)
		}
		s.Text(top, fmt.Sprintf("%s · %s of %s · %s full", words.Count(len(v.Drops), "stop"), words.Number(report.Load),
			words.Units(run.Problem.Capacity), words.Percent(report.Load/run.Problem.Capacity)), scene.Caption)
		loadBar(s, box.CutTop(28).Band(24), run, v, report.Load)
		s.Text(box, routeText(run.Problem, v), scene.Caption)
	}})
}

func loadBar(s *scene.Scene, bar scene.Box, run *session.Run, v model.Vehicle, load float64) {
	s.Frame(bar, scene.Well, scene.Border, 1, 4)
	perUnit := bar.W / max(load, run.Problem.Capacity)
	for stop, drop := range v.Drops {
		part := bar.CutLeft(perUnit * drop.Quantity)
		name, quantity, fills := run.Problem.RetailerName(drop.Retailer), words.Number(drop.Quantity), run.Fills(drop.Retailer, v.Period)
		colour := [...]scene.Colour{scene.Heat4, scene.Heat3}[stop%2]
		block := part
		if bar.W > 0.5 {
			block.W = max(1, part.W-2)
		}
		s.Fill(block, colour, min(4, block.W/4))
		if fills {
			s.Fill(block.CutBottom(4), scene.Orange, 0)
		}
		style := scene.Small.In(colour.Lettering()).Centred()
		if room := block.Inset(2, 0); room.W > 40 && s.Width(name+" · "+quantity, style) <= room.W {
			s.Text(room, name+" · "+quantity, style)
		} else if room.W > 6 && s.Width(quantity, style) <= room.W {
			s.Text(room, quantity, style)
		}
		s.OnHover(part, func() []string {
			lines := []string{name, fmt.Sprintf("Stop %d: %s", stop+1, words.Units(drop.Quantity))}
			if fills {
				lines = append(lines, fillsStore)
			}
			return lines
		})
	}
}

func routeText(p *model.Problem, v model.Vehicle) string {
	const most = 40 // more than a line holds
	route := p.Route(v)
	names := make([]string, 0, most+1)
	for _, node := range route[:min(most, len(route))] {
		names = append(names, p.Nodes[node].Name)
	}
	if len(route) > most {
		names = append(names, words.Number(float64(len(route)-most))+" more")
	}
	return strings.Join(names, " › ")
}

// Route draws a vehicle's places in driving order, with what it leaves and pays at each.
func Route(s *scene.Scene, box scene.Box, list *scene.List, run *session.Run, vehicle int) {
	p, v := run.Problem, run.Plan.Vehicles[vehicle]
	route, left, filled := p.Route(v), map[int]float64{}, map[int]bool{}
	for _, drop := range v.Drops {
		node := p.Retailers[drop.Retailer].Node
		left[node] += drop.Quantity
		if run.Fills(drop.Retailer, v.Period) {
			filled[node] = true
		}
	}
	s.Text(box.CutTop(26), "Route of "+strings.ToLower(vehicleName(v)), scene.Heading)
	if len(filled) > 0 {
		legend := box.CutBottom(20)
		chart.Legend(s, &legend, chart.Key{Name: fillsStore, Colour: scene.Orange, Mark: chart.Disc})
	}
	const costRoom, unitRoom = 58, 44
	header := box.CutTop(22)
	header.CutRight(scene.Gutter)
	s.Text(header.CutRight(costRoom), "Cost", scene.Small.Right())
	s.Text(header.CutRight(unitRoom), "Units", scene.Small.Right())
	s.Text(header, "Place", scene.Small)
	list.Draw(s, box, scene.Rows{Count: len(route), Height: 24, Draw: func(row int, box scene.Box) {
		node, rail, style := route[row], box.CutLeft(18), scene.Caption
		x, top, bottom := rail.X+6, rail.Y, rail.Bottom()
		if row == 0 {
			top = rail.MidY()
		}
		if row == len(route)-1 {
			bottom = rail.MidY()
		}
		s.Down(x, top, bottom, 2, scene.Border)
		s.Number(box.CutRight(costRoom), words.Money(p.Nodes[node].CostIn(v.Period)), scene.Caption.Right())
		if quantity, stops := left[node]; stops {
			style = scene.Body
			colour := scene.Blue
			if filled[node] {
				colour = scene.Orange
			}
			s.Dot(x, rail.MidY(), 10, colour)
			s.Number(box.CutRight(unitRoom), words.Number(quantity), scene.Body.Strong().Right())
		} else {
			s.Frame(scene.Around(x, rail.MidY(), 8), scene.Card, scene.Faint, 2, 4)
		}
		s.Text(box, p.Nodes[node].Name, style)
	}})
}

// Fleet draws the vehicles of the period in view as a short list to choose from,
// after a first row that stands for them all.
func Fleet(s *scene.Scene, box scene.Box, list *scene.List, state *session.Session) {
	run, vehicles := state.Shown, state.Shown.VehiclesIn(state.Period)
	list.Draw(s, box, scene.Rows{Count: 1 + len(vehicles), Height: 44, Draw: func(row int, box scene.Box) {
		box = box.Inset(8, 3)
		top := box.CutTop(20)
		if row == 0 {
			hint := "Choose one to light up its route"
			if len(vehicles) == 0 {
				hint = "None leaves in this period"
			}
			s.Text(top, "All vehicles", scene.Body.Strong())
			s.Text(box, hint, scene.Small)
			return
		}
		v, report := run.Plan.Vehicles[vehicles[row-1]], run.Report.Vehicles[vehicles[row-1]]
		top.CutRight(s.Text(top, words.Count(len(v.Drops), "stop"), scene.Caption.Right()) + 8)
		s.Text(top, vehicleName(v), scene.Body.Strong())
		fill := report.Load / run.Problem.Capacity
		s.Text(box.CutRight(60), words.Fixed(100*fill, 0)+"% full", scene.Small.Right())
		colour := scene.Heat3
		if row-1 == state.Vehicle {
			colour = scene.Orange
		}
		s.Meter(box.Band(6), fill, colour)
	}})
}
