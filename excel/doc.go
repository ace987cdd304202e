// Package excel reads input workbooks into problems, writes plans and the
// template, and checks plans that were edited in Excel.
//
// Reading accepts workbooks as planners keep them and never guesses silently:
// what it assumes or skips becomes a warning, and what is ambiguous or wrong
// becomes an [InputError] that lists every fault with its cell.
package excel
