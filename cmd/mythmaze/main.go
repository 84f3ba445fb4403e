// Mythmaze is Mythical Maze, a real-time roguelike for the terminal.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"mythmaze/levelgen"
)

const (
	exitFailure  = 1
	exitWrongUse = 2
)

func main() {
	cobra.MousetrapHelpText = "" // or Windows refuses a double click
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

func run(args []string, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	addHelpAndCompletion(root)

	command, err := root.ExecuteC()
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "mythmaze:", printable(err.Error()))
	if _, failed := errors.AsType[failure](err); failed {
		return exitFailure
	}
	fmt.Fprintf(stderr, "See '%s --help'.\n", command.CommandPath())
	return exitWrongUse
}

func newRootCommand() *cobra.Command {
	root := newPlayCommand()
	root.Use = "mythmaze [CODE]"
	root.Short = "Mythical Maze, a real-time roguelike for the terminal"
	root.Long = "Mythical Maze: find every key and reach the exit before the Guardian wakes.\n\n" +
		"On its own, mythmaze opens the menu. With a share code or a flag it goes\nstraight into the level."
	root.Version = version()
	root.Args = refuseMistypedCommand
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.AddCommand(newPlayCommand(), newDailyCommand(), newRaceCommand(), newReplayCommand(), newVerifyCommand(), newScoresCommand(),
		newGenCommand(), newEvolveCommand(), newPathCommand(), newPartitionCommand(), newSimCommand())
	return root
}

// refuseMistypedCommand keeps "mythmaze gne" from being reported as a bad code.
// Every code holds a digit or is long, and no command does or is.
func refuseMistypedCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || len(args[0]) > 12 || strings.ContainsFunc(args[0], func(r rune) bool { return !unicode.IsLetter(r) }) {
		return nil
	}
	if codes, err := levelgen.FindCodes(strings.Join(args, " ")); len(codes) > 0 || err != nil {
		return nil
	}
	if like := root.SuggestionsFor(args[0]); len(like) > 0 {
		return fmt.Errorf("there is no command %q: did you mean %s?", args[0], like[0])
	}
	return fmt.Errorf("%q is neither a command nor a share code", args[0])
}

// A failure is an error met while doing what was asked. Every other error means
// that the command line itself was wrong.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

func failed(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

// printable keeps a file name or an argument in a message from acting as a
// control sequence.
func printable(message string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return ' '
		}
		if unicode.IsGraphic(r) {
			return r
		}
		return '?'
	}, message)
}
