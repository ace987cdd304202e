package main

import (
	"fmt"
	"runtime"

	"github.com/spf13/cobra"

	"replenish/internal/version"
	"replenish/solver"
)

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Show the version, and which lp_solve is in use",
		Args:  files(),
		RunE: action(func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprintf(cmd.OutOrStdout(), "Replenish %s (%s/%s)\n%s\n", version.Number, runtime.GOOS, runtime.GOARCH, describeLibrary())
			return err
		}),
	}
}

func describeLibrary() string {
	library, err := solver.LPSolve()
	if err != nil {
		return err.Error()
	}
	return "lp_solve " + library.Version + ", loaded from " + library.Path
}
