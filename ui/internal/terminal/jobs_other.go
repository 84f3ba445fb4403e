//go:build !unix

package terminal

import (
	"os"
	"syscall"
)

// Continued never comes on a system without job control.
var Continued os.Signal = syscall.Signal(0)

// Stop does nothing on a system without job control.
func (t *Terminal) Stop() {}
