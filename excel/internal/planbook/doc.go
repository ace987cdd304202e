// Package planbook lays out the plan workbook, and names the parts of it that a
// later check reads back.
package planbook
