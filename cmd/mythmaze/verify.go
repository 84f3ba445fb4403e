package main

import (
	"io"

	"github.com/spf13/cobra"

	"mythmaze/cmd/mythmaze/internal/export"
)

func newVerifyCommand() *cobra.Command {
	format := wordFlag("text", "json")
	command := &cobra.Command{
		Use:   "verify FILE",
		Short: "Play a replay without a screen, and report its true result",
		Long: "Play a replay without a screen, and report the result that the rules give.\n\n" +
			"The score counts only what is earned in the replay, and not what a challenge\nsays that it began with.",
		Args: cobra.MinimumNArgs(1),
	}
	command.Flags().Var(&format, "format", "what to write")
	command.RunE = func(command *cobra.Command, args []string) error {
		_, run, err := playReplay(command, args)
		if err != nil {
			return err
		}
		return writeOut(command, func(out io.Writer) error {
			if format.value == "json" {
				return export.RunJSON(out, run)
			}
			return export.RunText(out, run)
		})
	}
	return command
}
