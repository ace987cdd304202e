package search

var P = struct {
	Tile, Span, Rounds, RoundWork, Chain, Cull, Crowd, Rise                                                                                                  float64
	Floor, Subtree, Size, Len, Two, Near, Ordered, Open, Discount, Big, BigSize, Reach, Subtree2, New, Swap, Hope, Exchange, Shift, Wide, Lure, Across, Same float64
	T0, T1, Harden, Noise, Over0, Over1, Soft, Ease, EaseEnd, A, B, C, D, E, F, G                                                                            float64
}{Tile: 128, Span: 8, Rounds: 200, RoundWork: 40, Chain: 1e9, Cull: .05, Crowd: 16, Rise: 1.1, F: 1,
	Floor: .78, Subtree: .18, Size: 1.05, Len: 3.3, Two: 2.3, Near: .5, Ordered: .33, Open: .36, Discount: .8, Reach: 128, Subtree2: .7, New: .16, Swap: .7, Hope: .34, Exchange: 2.8, Shift: 1.9, Wide: 20, Lure: .2, Across: .25, Same: .68, T0: .34, T1: .079, Harden: 140, Noise: 1.05, Over0: 1.1, Over1: 2.45, Soft: .8, Ease: .98, EaseEnd: .94, A: 1.6, B: .044, C: 2.6, D: .78, E: .12}
