// Package files finds folders and workbooks for the file chooser. It never opens
// a chosen file, so choosing one cannot harm it.
package files
