package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"mythmaze/ui"
)

func newPlayCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "play [CODE]",
		Short: "Go straight into a level",
		Example: `  mythmaze 1SV84-YD2VY-PASMK
  mythmaze play --difficulty hard --maze 3d
  mythmaze play --seed "pizza night" --turn-based`,
	}
	level, mapFile := addLevelFlags(command), addMapFlag(command)
	turnBased := command.Flags().Bool("turn-based", false, "let time pass only when you act")
	command.RunE = func(command *cobra.Command, args []string) error {
		if !command.HasParent() && len(args) == 0 && command.Flags().NFlag() == 0 {
			return runUI(command, ui.Menu())
		}
		code, err := level.code(args)
		if err != nil {
			return err
		}
		drawing, err := mapFile.read(command, level, args)
		if err != nil {
			return err
		}
		return runUI(command, ui.Play(code, drawing, *turnBased))
	}
	return command
}

func runUI(command *cobra.Command, opening ui.Opening) error {
	farewell, err := ui.Run(opening)
	for _, line := range farewell {
		fmt.Fprintln(command.OutOrStdout(), printable(line))
	}
	return failed(err)
}
