package importer

import (
	"slices"

	"replenish/solver/model"
)

// assemble makes the problem's retailers from what the sheets said of each node.
func (r *reader) assemble(hasHolding bool) {
	unread := r.Failed() // a misspelt name would also look like a missing one
	for node := range r.sites {
		site := &r.sites[node]
		switch {
		case site.demand != nil:
		case site.stated[openingStock].value > 0 || site.stated[safetyStock].value > 0:
			if !r.fitsCells(site.name.Sheet, len(r.retailers)+1) {
				return
			}
			r.demandOf(node)
			r.Warn(site.name.Ref(), "", "%s has stock but is not in Demand, so its demand was taken to be 0.", r.quoted(node))
		case !site.isHub && !unread:
			r.Warn(site.name.Ref(), "If it needs deliveries, add it to Demand.", "%s is not in Demand, so it gets no deliveries.", r.quoted(node))
		}
	}
	var lacking []int
	for _, node := range r.retailers {
		site := &r.sites[node]
		retailer := model.Retailer{
			Node: node, Demand: site.demand, OpeningStock: site.stated[openingStock].value, SafetyStock: site.stated[safetyStock].value,
		}
		if limit := site.stated[storageLimit]; limit.cell != "" {
			retailer.StorageLimit = new(limit.value)
		}
		holdsStock := slices.Max(site.demand)+retailer.OpeningStock+retailer.SafetyStock > 0
		var known bool
		if retailer.Holding, known = r.holdingOf(node); !known && (holdsStock || site.blank != "") {
			lacking = append(lacking, node)
		}
		r.problem.Retailers = append(r.problem.Retailers, retailer)
		r.places.rules = append(r.places.rules, [...]string{site.stated[openingStock].cell, site.stated[safetyStock].cell, site.stated[storageLimit].cell})
	}
	r.reportLacking(lacking, hasHolding)
	r.limitVehicles()
	r.places.nodeOf = r.retailers
	r.problem.Locate = r.places.locate
}

func (r *reader) holdingOf(node int) (holding model.Holding, known bool) {
	site := &r.sites[node]
	rate := site.stated[holdingRate]
	switch {
	case site.holding != nil:
		if rate.cell != "" {
			r.Warn(rate.cell, "", "The holding cost of %s was skipped, since it also has costs by period.", r.quoted(node))
		}
		return *site.holding, true
	case rate.cell != "":
		return model.Holding{Rate: rate.value}, true
	}
	return model.Holding{Rate: r.defaultRate.value}, r.defaultRate.cell != ""
}

const orDefault = `, or give a default as "Holding cost" in Settings.`

// reportLacking reports the retailers that have no holding cost.
func (r *reader) reportLacking(nodes []int, hasHolding bool) {
	if r.holdingUnread || len(nodes) == 0 {
		return
	}
	if !hasHolding && len(nodes) == len(r.retailers) {
		r.Fault("", `Add a sheet named "Holding" with the columns Retailer and Cost`+orDefault, "The workbook has no holding costs.")
		return
	}
	for _, node := range nodes {
		if site := &r.sites[node]; site.blank != "" {
			r.Fault(site.blank, "Type the cost"+orDefault, "The holding cost of %s is missing.", r.quoted(node))
		} else {
			r.Fault(site.name.Ref(), "Add it to the Holding sheet"+orDefault, "%s has no holding cost.", r.quoted(node))
		}
	}
}
