package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
)

// addHelpAndCompletion adds cobra's two commands, and makes them refuse a name that
// they do not know: left alone they print some help and exit with 0. The root's
// output must be set first, because the completion command keeps hold of it.
func addHelpAndCompletion(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, command := range root.Commands() {
		switch command.Name() {
		case "help":
			command.Args = func(_ *cobra.Command, args []string) error {
				if _, unknown, _ := root.Find(args); len(unknown) > 0 {
					return fmt.Errorf("there is no command %q", unknown[0])
				}
				return nil
			}
		case "completion":
			command.Args = cobra.ArbitraryArgs
			command.RunE = func(*cobra.Command, []string) error {
				return errors.New("name the shell: bash, fish, powershell or zsh")
			}
		}
	}
}
