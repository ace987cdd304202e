package model

// Report is what a plan costs, does and breaks.
type Report struct {
	TotalCost    float64
	DeliveryCost float64
	HoldingCost  float64
	Units        float64 // delivered in all
	Fill         float64 // Units as a share of what the vehicles could carry

	Vehicles  []VehicleReport // in the order of Plan.Vehicles
	Periods   []PeriodReport
	Delivered [][]float64 // by retailer, then period
	Stock     [][]float64 // closing stock by retailer, then period; below 0 where demand is unmet

	// FullStores lists the deliveries that fill a retailer to its storage limit,
	// by retailer and then period.
	FullStores []Delivery
	Violations []Violation // none for a plan that can be driven
}

// VehicleReport is one vehicle's load and cost.
type VehicleReport struct {
	Load float64
	Cost float64
}

// PeriodReport sums up one period.
type PeriodReport struct {
	Vehicles     int
	Units        float64
	Fill         float64
	DeliveryCost float64
	HoldingCost  float64 // of the stock that is carried out of this period
	AtFleetLimit bool
}

// Delivery is all that one retailer receives in one period.
type Delivery struct {
	Retailer int
	Period   int
}

// ViolationKind is a way to break a plan.
type ViolationKind int

// The ways to break a plan, with what Violation.Amount and Limit hold.
const (
	Shortage        ViolationKind = iota // closing stock against the safety stock or 0
	Overflow                             // stock after a delivery against the storage limit
	Overload                             // a vehicle's load against the capacity
	TooManyVehicles                      // a period's vehicles against the fleet
	ClosedNode                           // a vehicle passes a closed node
	BadDrop                              // an unknown period or retailer, or a quantity that is not above 0
)

// Violation is one broken rule. An index that does not apply is -1.
type Violation struct {
	Kind     ViolationKind
	Period   int
	Retailer int
	Node     int
	Vehicle  int // index in Plan.Vehicles
	Amount   float64
	Limit    float64
	Message  string // a sentence in the planner's words
}
