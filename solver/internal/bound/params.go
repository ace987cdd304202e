package bound

var P = struct {
	Toll, Y0, W, PX, PY, PY2, Floor, DT, DL, FL, DC, FC, DV, FV, Keep, Span, MostY, LenPow, NormPow, Broken, Epoch, Margin, Room, CutsFrom, Stats, Grow, Cover, CoverY, Part0, Part1, PartStep, Full, Sep, Broken2, Pack, Broken3, Busy float64
}{Toll: 1, Y0: .3, W: 1, PX: .3, PY: .3, PY2: .1, Floor: .1, DT: .5, DL: .5, FL: 1, DC: .5, FC: .1, DV: .5, FV: .1, Keep: 80, Span: 6, MostY: 12, LenPow: .5, NormPow: .5, Broken: .01, Epoch: 50, Margin: .2, Room: 8, CutsFrom: 3, Part0: .02, Part1: .85, PartStep: .1, Full: .7, Sep: 3, Broken3: .01, Busy: 256, Cover: 2, CoverY: 4, Broken2: .005}
