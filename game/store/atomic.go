package store

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// draftPrefix begins the name of a file that is still being written.
const draftPrefix = ".mythmaze-"

// WriteFile replaces a file by what write produces, all at once and synced. On
// any failure the old file stays whole. An error of write's own comes back as it is.
func WriteFile(path string, write func(io.Writer) error) error {
	err := replace(path, write)
	if reason := cause(err); reason != err { //nolint:errorlint // It asks whether cause found a file error.
		return fmt.Errorf("cannot write %s: %w", path, reason) // and not the draft's name
	}
	return err
}

func replace(path string, write func(io.Writer) error) error {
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

	draftPath := filepath.Join(filepath.Dir(path), draftPrefix+randomName())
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
	if err := os.Rename(draftPath, path); err != nil {
		return err
	}
	// The new name lasts through a power cut only once its folder is synced. Not
	// every system can do that, and the file is in place either way.
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
	return nil
}

func buffered(w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(w)
	return cmp.Or(write(buffer), buffer.Flush())
}
