// Package importer turns the sheets of an input workbook into a problem.
//
// Each kind of untidiness has one home: which sheet is which (sheets.go), what
// things may be called (vocabulary.go), which way a table runs (frame.go), which
// rows count (entries.go), which columns are periods (columns.go) and their
// order (periods.go). The readers of the sheets build on these, and carry on
// after a fault so that one pass reports everything.
package importer
