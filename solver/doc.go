// Package solver plans deliveries. Solve is the one entry point.
package solver
