package chart

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAScaleCoversItsRangeInFewSteps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		size := math.Pow(10, float64(random.IntN(14)-4))
		low := size * random.Float64()
		high, steps := low+size*float64(random.IntN(3))*random.Float64(), 1+random.IntN(10)
		c := newScale(low, high, steps, 0)
		if c.share(low) < -1e-6 || c.share(high) > 1+1e-6 || len(c.ticks()) < 2 || len(c.ticks()) > steps+2 {
			t.Fatalf("%v to %v in %d steps gives %v", low, high, steps, c.ticks())
		}
	}
}
