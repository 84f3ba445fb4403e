//go:build unix

package terminal

import (
	"os"
	"syscall"
	"time"
)

// Continued is the signal that a stopped process gets when it goes on.
var Continued os.Signal = syscall.SIGCONT

// Stop does what Ctrl-Z does in a shell, and returns after fg.
func (t *Terminal) Stop() {
	t.Lend(func() {
		// The whole group, or a parent such as go run would keep the shell waiting.
		_ = syscall.Kill(0, syscall.SIGTSTP)
		// The signal may take a moment. With no shell to go back to, it never comes.
		time.Sleep(100 * time.Millisecond)
	})
}
