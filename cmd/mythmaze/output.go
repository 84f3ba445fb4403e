package main

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/term"
)

func isStandardOutput(path string) bool { return path == "" || path == "-" }

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// writeTo sends what write produces to the file at path, or to stdout if there
// is no path. An existing file is replaced only once all has been written.
func writeTo(path string, stdout io.Writer, write func(io.Writer) error) error {
	if isStandardOutput(path) {
		return buffered(stdout, write)
	}
	err := writeFile(path, write)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write %s: %w", path, cause.Err) // not the draft's name
	}
	return err
}

func writeFile(path string, write func(io.Writer) error) error {
	old, statErr := os.Stat(path)
	if statErr == nil {
		// Opening it finds out whether it may be written, and changes nothing.
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		if !old.Mode().IsRegular() { // a device or a pipe cannot be replaced
			return cmp.Or(buffered(file, write), file.Close())
		}
		if err := file.Close(); err != nil {
			return err
		}
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}

	draftPath := filepath.Join(filepath.Dir(path), ".mythmaze-"+rand.Text())
	draft, err := os.Create(draftPath)
	if err != nil {
		return err
	}
	defer os.Remove(draftPath)
	if statErr == nil {
		err = draft.Chmod(old.Mode().Perm())
	}
	if err := cmp.Or(err, buffered(draft, write), draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draftPath, path)
}

func buffered(w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(w)
	return cmp.Or(write(buffer), buffer.Flush())
}
