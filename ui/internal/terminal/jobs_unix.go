//go:build unix

package terminal

import (
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// The signals of job control: one asks a process to stop, and the other tells it
// that it goes on.
var (
	Stopping  os.Signal = syscall.SIGTSTP
	Continued os.Signal = syscall.SIGCONT
)

// Stop does what Ctrl-Z does in a shell, and reports whether it could. It may return
// before the process stands still: only [Continued] tells that the stop is over.
func Stop() bool {
	// With no shell that controls jobs, nobody could let the game go on.
	if session, err := unix.Getsid(0); err != nil || session == syscall.Getpgrp() {
		return false
	}
	// The whole group, or a parent such as go run would keep the shell waiting.
	// SIGTSTP would not do: once Go has caught it, it never stops the process again.
	return syscall.Kill(0, syscall.SIGSTOP) == nil
}

// InBackground reports whether the shell or another job has the terminal.
func InBackground() bool {
	tty, err := os.Open("/dev/tty")
	if err != nil {
		return false
	}
	defer tty.Close()
	group, err := unix.IoctlGetInt(int(tty.Fd()), unix.TIOCGPGRP)
	return err == nil && group != syscall.Getpgrp()
}
