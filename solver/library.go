package solver

import "replenish/solver/internal/lpsolve"

// Library says which lp_solve is in use.
type Library struct {
	Path    string
	Version string
}

// LPSolve loads the lp_solve library, as Solve does. It looks at the file named
// by the environment variable REPLENISH_LPSOLVE or, if that is not set, beside
// the program and then in the system's usual places. The error says how to
// install it.
func LPSolve() (Library, error) {
	library, err := lpsolve.Load()
	if err != nil {
		return Library{}, err
	}
	return Library{Path: library.Path, Version: library.Version}, nil
}
