package bound

// The method's settings. They change how fast the bound rises and how far, never
// whether it holds. Loads are in vehicles, and money in the mean cost of a node.

// The course of a run.
const (
	epochSteps   = 50 // between restarts
	restartSteps = 10 // the work of a restart and a proof, in steps

	leastGain = 1e-5 // a smaller rise counts as none
	patience  = 25   // epochs without a rise before giving up

	// Cuts begin after plainEpochs, or from leastPlainEpochs on once plainShare of the work is done.
	plainEpochs      = 20
	leastPlainEpochs = 3
	plainShare       = 0.15

	windowMargin = 0.2 // see reaches
	hintMargin   = 0.02
	firstVisits  = 0.3 // the least y of the first point
)

// The sizes from which restart sets the steps.
const (
	shareSize   = 0.3
	visitsFloor = 0.3
	visitsSlope = 0.1
	priceSlope  = 0.5  // times the price
	priceFloor  = 0.1  // times the cost that the price is paid from
	costFloor   = 0.02 // added to that cost, which may be 0
)

// Which cuts are looked for and kept.
const (
	termsPerShare  = 20   // room for the cuts
	mostTerms      = 24e6 // keeps them to about 200 MB
	keptPercent    = 80   // of the cuts found in one epoch
	separationRate = 3    // of the separator's units of work to one of Run's
	busyRetailers  = 256

	longestRun      = 6 // periods of a rest cut
	longestFirstRun = 32
	mostRunVisits   = 12
	leastRestBreach = 0.01

	mostCoverVisits  = 4
	leastCoverFill   = 0.7
	leastCoverBreach = 0.005
	coverMerit       = 2 // against a rest cut that is broken as far
	// A cover's threshold is tried at these parts of one visit.
	firstPart, lastPart, partStep = 0.02, 0.85, 0.1
)
