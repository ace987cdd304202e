package planbook

import "strconv"

// Format is the version of the layout. It rises only when an older program would
// misjudge a newer plan; every earlier format stays readable.
const Format = 1

// The sheets.
const (
	SummarySheet  = "Summary"
	LoadsSheet    = "Loads"
	routesSheet   = "Routes"
	periodsSheet  = "Periods"
	scheduleSheet = "Schedule"
	stockSheet    = "Stock"
)

// The labels on Summary that a check reads.
const (
	TotalLabel    = "Total cost"
	FormatLabel   = "Plan format"
	CapacityLabel = "What if: vehicle capacity"
	FleetLabel    = "What if: vehicles per period"
	HoldingLabel  = "What if: holding cost factor"
)

// NoLimit is the value beside FleetLabel when the limit was lifted.
const NoLimit = "no limit"

// The headers of Loads.
const (
	PeriodHeader   = "Period"
	VehicleHeader  = "Vehicle"
	StopHeader     = "Stop"
	RetailerHeader = "Retailer"
	QuantityHeader = "Quantity"
)

// PartName names the sheets on which a long table continues: "Loads" for part 1,
// then "Loads 2".
func PartName(sheet string, part int) string {
	if part == 1 {
		return sheet
	}
	return sheet + " " + strconv.Itoa(part)
}
