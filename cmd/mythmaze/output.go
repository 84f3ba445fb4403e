package main

import (
	"bufio"
	"cmp"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"mythmaze/cmd/internal/cli"
	"mythmaze/game/store"
)

func isStandardOutput(path string) bool { return path == "" || path == "-" }

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// writeTo sends what write produces to the file at path, or to standard output
// if there is no path.
func writeTo(command *cobra.Command, path string, write func(io.Writer) error) error {
	if !isStandardOutput(path) {
		return cli.Failed(store.WriteFile(path, write))
	}
	return writeOut(command, write)
}

func writeOut(command *cobra.Command, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(command.OutOrStdout())
	return cli.Failed(cmp.Or(write(buffer), buffer.Flush()))
}
