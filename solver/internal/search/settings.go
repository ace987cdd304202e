package search

const (
	descents     = 2
	descentWork  = 10
	cuttingWork  = 3
	copyEvery    = 0.04
	copyShare    = 0.04
	copyCures    = 4
	mostChains   = 16
	leastRounds  = 20
	leastSpan    = 13
	mostScarcity = 1e4
)
