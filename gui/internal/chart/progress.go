package chart

import (
	"replenish/gui/internal/scene"
	"replenish/internal/words"
	"replenish/solver"
)

// Progress draws the best cost closing on the lower bound over time. The trace
// must not be empty.
func Progress(s *scene.Scene, box scene.Box, trace []solver.Progress) {
	low, high := costRange(trace)
	keys := []Key{{"Best plan so far", scene.Blue, Stroke}, {"No plan can cost less", scene.Orange, Stroke}}
	box.CutRight(12)
	p := axes(s, box, "Total cost", "Seconds", keys, low, high, 0)
	seconds := newScale(0, trace[len(trace)-1].Elapsed.Seconds(), int(p.W/70), 0.01)
	x := func(k int) float64 {
		return p.X + p.W*seconds.share(trace[min(k, len(trace)-1)].Elapsed.Seconds())
	}
	for _, tick := range seconds.ticks() {
		label := scene.Box{X: p.X + p.W*seconds.share(tick) - 25, Y: p.Bottom() + 5, W: 50, H: 16}
		s.Text(label, words.Number(tick), scene.Small.Centred())
	}
	y := func(value float64) float64 { return max(p.Y, min(p.y(value), p.Bottom())) }
	for k, point := range trace {
		if point.HasPlan && point.LowerBound > 0 {
			s.Fill(scene.Box{X: x(k), Y: y(point.Cost), W: x(k+1) - x(k), H: y(point.LowerBound) - y(point.Cost)}, scene.Hover, 0)
		}
	}
	steps := func(colour scene.Colour, value func(solver.Progress) (float64, bool)) {
		for k, point := range trace {
			now, known := value(point)
			if !known {
				continue
			}
			if now >= p.low && now <= p.high {
				s.Across(x(k)-1, x(k+1)+1, y(now), 2, colour)
			}
			if k+1 == len(trace) {
				s.Dot(x(k), y(now), 9, colour)
			} else if next, known := value(trace[k+1]); known {
				s.Down(x(k+1), y(now), y(next), 2, colour)
			}
		}
	}
	steps(scene.Orange, func(at solver.Progress) (float64, bool) { return at.LowerBound, at.LowerBound > 0 })
	steps(scene.Blue, func(at solver.Progress) (float64, bool) { return at.Cost, at.HasPlan })
}

// costRange spans the trace, but leaves out early figures so far from the last
// ones that they would hide the gap.
func costRange(trace []solver.Progress) (low, high float64) {
	last := trace[len(trace)-1]
	low, high = last.LowerBound, max(last.Cost, last.LowerBound)
	if low <= 0 {
		low = 0.8 * high
	}
	margin := max(high-low, 0.03*high)
	floor, ceiling := low-margin, high+4*margin
	for _, point := range trace {
		if point.HasPlan {
			high = max(high, min(point.Cost, ceiling))
		}
		if point.LowerBound > 0 {
			low = min(low, max(point.LowerBound, floor))
		}
	}
	return max(0, low-margin/10), high + margin/10
}
