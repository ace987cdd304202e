// Package parse makes sense of what planners type, in English and Portuguese:
// names, numbers written as text, and periods.
package parse
