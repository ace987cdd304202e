// Package tree draws the delivery network: the depot on the left, a column for
// each level and a row for each branch end. Branches fold, and zooming changes
// the distances but not the size of the names, so that they stay readable.
package tree
