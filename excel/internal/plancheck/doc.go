// Package plancheck reads back a plan workbook that a planner may have edited,
// and points each rule that the plan breaks to a cell of its Loads sheet.
package plancheck
