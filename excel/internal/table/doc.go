// Package table finds a table on an untidy sheet, reads its figures, and
// collects what is wrong with it, cell by cell.
package table
