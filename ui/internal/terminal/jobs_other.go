//go:build !unix

package terminal

import (
	"os"
	"syscall"
)

// The signals of job control, which never come on this system.
var (
	Stopping  os.Signal = syscall.Signal(-1)
	Continued os.Signal = syscall.Signal(-2)
)

// Stop does nothing on a system without job control.
func Stop() bool { return false }

// InBackground is never true on a system without job control.
func InBackground() bool { return false }
