// Package search improves a plan by simulated annealing over loaded vehicles.
//
// A move takes a few neighbouring retailers' deliveries out of a few periods
// and replans each by dynamic programming, which chooses when, how much and on
// which vehicle together; or it exchanges branches between two vehicles. Two
// relaxations, both withdrawn as the search cools, keep full vehicles from
// locking the plan: a vehicle may be overloaded at a price, and part of the cost
// of the busy nodes is treated as a toll per unit, so that starting a vehicle
// costs less. At first the costs also lean towards the periods that the linear
// programme chooses.
//
// Each round cuts the plan into tiles and anneals them in parallel. Every
// random choice derives from the seed, the round and the tile, never from the
// core that runs it.
package search
