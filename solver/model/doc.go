// Package model states the replenishment problem and its plans, and is the one
// place that costs and checks a plan.
//
// Nodes, retailers and periods are referred to by their index in the Problem.
package model
