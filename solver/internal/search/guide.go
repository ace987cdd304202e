package search

import (
	"math"

	"replenish/solver/internal/instance"
)

// Guide waits for the visits of the linear programme, by node and then period.
// It gives nil if there are none.
type Guide func() []float32

// leaning is by node, then period: above 0 where the linear programme visits the
// node less than it usually does, and below 0 where more.
//
// Which periods a large branch is driven in freezes early in the annealing, since
// many retailers must move together to change it. The programme sees that choice
// whole, so the search starts on costs that lean its way.
type leaning []float32

func newLeaning(in *instance.Instance, visits []float32) leaning {
	if visits == nil {
		return nil
	}
	l := make(leaning, len(visits))
	for j, node := range in.Nodes {
		own := visits[j*in.Periods:][:in.Periods]
		var sum, squares float32
		for _, y := range own {
			sum, squares = sum+min(1, y), squares+min(1, y*y)
		}
		// A node that the programme visits alike in all periods gets no leaning.
		usual, weight := squares/sum, float32(1)
		if node.IsLeaf() {
			weight = leafLean
		}
		for s, y := range own {
			// This leaves out NaN, as from a node that is never visited.
			if lean := weight * (usual - min(1, y)); math.Abs(float64(lean)) <= 1 {
				l[j*in.Periods+s] = lean
			}
		}
	}
	return l
}

// apply changes each node's cost by strength times its leaning, as a share.
func (l leaning) apply(in *instance.Instance, paths [][]float64, strength float64) [][]float64 {
	if l == nil || strength <= 0 {
		return paths
	}
	leant := make([][]float64, len(paths))
	for s, path := range paths {
		leant[s] = make([]float64, len(path))
		for j, node := range in.Nodes {
			cost, above := path[j], 0.0
			if math.IsInf(cost, 1) {
				leant[s][j] = cost
				continue
			}
			if j > 0 {
				cost, above = cost-path[node.Parent], leant[s][node.Parent]
			}
			leant[s][j] = above + cost*max(0, 1+strength*float64(l[j*in.Periods+s]))
		}
	}
	return leant
}
