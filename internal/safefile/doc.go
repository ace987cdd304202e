// Package safefile replaces files whole or not at all, and says in a planner's
// words why a file cannot be written.
package safefile
