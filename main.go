// Replenish plans deliveries from an Excel workbook. It opens the workbook named
// as its argument, if there is one.
package main

import (
	_ "embed"
	"os"

	"replenish/gui"
)

var (
	//go:embed Icon.png
	icon []byte
	//go:embed sample.xlsx
	sample []byte
)

func main() {
	launch := gui.Launch{Icon: icon, Sample: sample}
	if len(os.Args) > 1 {
		launch.Workbook = os.Args[1]
	}
	gui.Run(launch)
}
