// Package crashlog keeps the report of a crash, which a windowed program has no
// console to print on.
package crashlog
