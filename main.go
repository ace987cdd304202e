// Replenish plans deliveries from an Excel workbook. It opens the workbook named
// as its argument, if there is one.
package main

import (
	_ "embed"

	"replenish/gui"
)

//go:embed Icon.png
var icon []byte

func main() {
	gui.Run(gui.Launch{Icon: icon})
}
