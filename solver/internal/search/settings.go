package search

// The search's settings. Each is a pure number or a multiple of one of the
// problem's scales. They were tuned together on generated networks of many
// shapes, so judge a change by "make bench" on several, with several seeds.

// The course of a run. Shares are of the budget, and work is per cell.
const (
	descents    = 2 // before annealing; the problem is measured after each
	descentWork = 10
	cuttingWork = 3 // to cut a plan into tiles and join them

	leastRounds = 20
	mostRounds  = 200
	roundWork   = 40 // enough to make the cutting worth while

	chainWork  = 30000 // beyond this, another chain gains as much as slower cooling
	smallCells = 1000  // with fewer cells, chainWork is less in proportion
	mostChains = 16
	cullEvery  = 0.05
	cullPrice  = 1.5 // in overload prices: about what curing a unit of overload costs

	relaxedShare = 0.8 // the first phase, in which vehicles may be overloaded
	finalCures   = 140 // moves at each overloaded vehicle and price, when that phase ends

	copyEvery = 0.04 // least time between the copies that are hardened for Stop
	copyShare = 0.04 // most time spent on them
	copyCures = 4
)

// The conditions of the relaxed phase. Each moves from its start to its end as
// the budget is spent.
const (
	startHeat = 0.34  // times the geometric mean of scales.perDrop and scales.local
	endHeat   = 0.079 // times scales.local
	noiseHeat = 1.05  // tile.noise, in temperatures

	startOverload = 1.1 // times scales.toll, plus unitOverload times scales.perUnit
	endOverload   = 2.45
	unitOverload  = 0.044
	overloadCurve = 2.6 // how much dearer a unit is, on average, in a whole vehicle of excess

	startEase = 0.98 // the share of the tolled costs that is waived
	easeEnd   = 0.94 // when that share would reach 0
	tollPower = 1.6  // a node's tolled share is its vehicles' fill to this power

	startLean = 1.3 // the strength of the leaning
	leanEnd   = 0.6 // when it reaches 0
	leafLean  = 0.4 // a leaf's share of it, as single retailers move easily

	scarcityStep = 1.1 // a round's change to a period's scarcity
	mostScarcity = 1e4
)

// The shape of a tile.
const (
	tileVehicles   = 16 // in a period
	leastRetailers = 8
	tileLots       = 8 // deliveries to each retailer
	leastSpan      = 13
)

// How often each move is tried, against replanBranch.
const (
	pairWeight     = 2.3
	evictWeight    = 1.9
	exchangeWeight = 2.8
)

// What the moves take. Sizes are means unless said.
const (
	fewSize      = 1.05
	fewSubtrees  = 0.18 // the share of picks that are whole subtrees
	manySubtrees = 0.7
	evictSize    = 20
	windowLots   = 3.3 // periods to replan, in times between deliveries
	nearbyBlur   = 0.5 // how much a vehicle's nearness is blurred in choosing one

	pairAcross  = 0.25 // the share of pairs that span two periods
	pairAny     = 0.68 // of the others, the share that may be on one vehicle
	pairInTurn  = 0.33 // the share that are replanned one branch after the other
	lureShare   = 0.36 // of evictions
	lureBias    = 0.2
	newShare    = 0.16 // of exchanges: those that start a vehicle
	swapShare   = 0.7  // of the others: those that take a branch back
	pioneerRate = 0.8  // the share of rebuilds whose first retailers see shared roads cheaper
)

// Guesses that end hopeless moves early or steer replan.
const (
	leastCostShare = 0.78 // of a retailer's last legs and holding, what replanning will cost again
	exchangeHope   = 0.34 // of a path's cost, the most that an exchange saves
	carryGuess     = 0.78 // times its holding cost: what a unit left to an earlier delivery costs
	excessGuess    = 0.24 // of the most that could be dropped, what an overloaded vehicle gets
)
