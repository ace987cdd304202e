package bound

var P = struct {
	Toll, Y0, W, PX, PY, PY2, Floor, DT, DL, FL, DC, FC, DV, FV, Keep, Span, MostY, LenPow, NormPow, Broken, Epoch, Margin, Room, CutsFrom, Stats, Grow float64
}{Toll: 1, Y0: .3, W: 1, PX: .3, PY: .3, PY2: .1, Floor: .1, DT: .5, DL: .5, FL: 1, DC: .5, FC: .1, DV: .5, FV: .1, Keep: 50, Span: 6, MostY: 12, LenPow: .5, NormPow: .5, Broken: .01, Epoch: 50, Margin: .2, Room: 3, CutsFrom: 3}
