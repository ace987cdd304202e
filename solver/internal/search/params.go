package search

var P = struct {
	Tile, Span, Rounds, RoundWork, Chain, Cull, Crowd, Rise                                                                                                  float64
	Floor, Subtree, Size, Len, Two, Near, Ordered, Open, Discount, Big, BigSize, Reach, Subtree2, New, Swap, Hope, Exchange, Shift, Wide, Lure, Across, Same float64
	T0, T1, Harden, Noise, Over0, Over1, Soft, Ease, EaseEnd, A, B, C, D, E, F, G                                                                            float64
}{Tile: 128, Span: 8, Rounds: 200, RoundWork: 40, Chain: 1e9, Cull: .05, Crowd: 16, Rise: 1.1, F: 1,
	Floor: .85, Subtree: .15, Size: 1.7, Len: 1.8, Two: 2.5, Near: .7, Ordered: .4, Open: .2, Discount: .5, Big: .03, BigSize: 5, Reach: 80, Subtree2: .6, New: .1, Swap: .8, Hope: .25, Exchange: 2.5, Shift: 2.5, Wide: 6, Lure: .2, Across: .5, Same: .5, T0: .4, T1: .075, Harden: 60, Noise: 1, Over0: 1.1, Over1: 3.7, Soft: .9, Ease: .95, EaseEnd: .85, A: 2, B: .05, C: 7, D: 1.3, E: .37}
