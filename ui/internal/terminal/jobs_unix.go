//go:build unix

package terminal

import (
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// The signals of job control: one asks a process to stop, and the other tells it
// that it goes on.
var (
	Stopping  os.Signal = syscall.SIGTSTP
	Continued os.Signal = syscall.SIGCONT
)

// Stop does what Ctrl-Z does in a shell, and returns after fg.
func Stop() {
	// With no shell that controls jobs, nobody could let the game go on.
	if session, err := unix.Getsid(0); err != nil || session == syscall.Getpgrp() {
		return
	}
	// The whole group, or a parent such as go run would keep the shell waiting.
	// SIGTSTP would not do: once Go has caught it, it never stops the process again.
	_ = syscall.Kill(0, syscall.SIGSTOP)
	// The signals that come with fg or kill take a moment to be delivered.
	time.Sleep(100 * time.Millisecond)
}
