package store

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"time"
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
		var file *os.File
		if err := persist(func() (err error) { file, err = os.OpenFile(path, os.O_WRONLY, 0); return err }); err != nil {
			return err
		}
		if !old.Mode().IsRegular() { // a device or a pipe cannot be replaced
			return cmp.Or(buffered(file, write), file.Close())
		}
		if err := file.Close(); err != nil {
			return err
		}
	}
	path, err := followLinks(path)
	if err != nil {
		return err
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
	if err := persist(func() error { return os.Rename(draftPath, path) }); err != nil {
		return err
	}
	// The new name lasts through a power cut only once its folder is synced. Not
	// every system can do that, and the file is in place either way.
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
	return nil
}

// followLinks returns the file that a write to path is meant for. Unlike
// [filepath.EvalSymlinks], it also follows a link to a file that is not yet there.
func followLinks(path string) (string, error) {
	const mostLinks = 40 // as in Linux
	for range mostLinks {
		folder, name := filepath.Split(path)
		if folder, err := filepath.EvalSymlinks(folder + "."); err == nil {
			path = filepath.Join(folder, name)
		}
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil // it is no link, and any other trouble shows on writing
		}
		if !filepath.IsAbs(target) {
			target = filepath.Dir(path) + string(filepath.Separator) + target // Join would undo a .. by its spelling
		}
		path = target
	}
	return "", &fs.PathError{Path: path, Err: syscall.ELOOP}
}

// persist tries again for a moment while a file is busy. On Windows it is so
// whenever another program has it open, as virus scanners do with each new one.
func persist(try func() error) error {
	err := try()
	for wait := 5 * time.Millisecond; isBusy(err) && wait < 500*time.Millisecond; wait *= 2 {
		time.Sleep(wait)
		err = try()
	}
	return err
}

func isBusy(err error) bool {
	const accessDenied, sharingViolation, lockViolation = 5, 32, 33
	number, _ := errors.AsType[syscall.Errno](err)
	return runtime.GOOS == "windows" && (number == accessDenied || number == sharingViolation || number == lockViolation)
}

func buffered(w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(w)
	return cmp.Or(write(buffer), buffer.Flush())
}
