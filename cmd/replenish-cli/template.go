package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"replenish/excel"
)

func templateCommand() *cobra.Command {
	var force bool
	cmd := &cobra.Command{
		Use:   "template PATH",
		Short: "Write a workbook to fill in",
		Args:  files("PATH"),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			path := args[0]
			if err := checkWorkbookPath("", path); err != nil {
				return err
			}
			if !force && exists(path) {
				return fmt.Errorf("%s already exists. Choose another name, or add --force to replace it", path)
			}
			if err := excel.WriteTemplate(path); err != nil {
				return err
			}
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "The template is in", path)
			return err
		}),
	}
	cmd.Flags().BoolVar(&force, "force", false, "replace a file that is already there")
	return cmd
}
