package search

import (
	"math"
	"math/bits"
)

// random is SplitMix64. Unlike math/rand's generators it inlines, and the
// search draws several numbers for each period that it prices.
type random uint64

// derive gives an independent stream for a seed and a position in the run.
func derive(seed int64, position ...int) random {
	r := random(seed)
	for _, p := range position {
		r = random(r.next() ^ uint64(p))
	}
	return random(r.next())
}

func (r *random) next() uint64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below is uniform from 0 to n-1.
func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.next(), uint64(n))
	return int(high)
}

// share is uniform from 0 up to 1.
func (r *random) share() float64 { return float64(int64(r.next()>>11)) / (1 << 53) }

func (r *random) exponential() float64 { return -math.Log(1 - r.share()) }

func (r *random) shuffle(items []int) {
	for k := len(items) - 1; k > 0; k-- {
		other := r.below(k + 1)
		items[k], items[other] = items[other], items[k]
	}
}
