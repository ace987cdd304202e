// Package bound proves how little any plan can cost, at every size.
//
// The proof is a sharing of costs. In each period, a node's cost is divided
// among a toll per unit carried, a fixed charge on each retailer under it, and
// cuts, which are inequalities that hold because vehicles come whole. Under any
// such sharing each retailer is a lot-sizing problem of its own, and the sum of
// their optima is a lower bound.
//
// Good sharings are the dual solutions of the linear programme, which a
// first-order method approaches without ever factorising a matrix. That method
// may be as inexact as it likes: sharing.go and lotsize.go alone make the bound valid.
package bound
