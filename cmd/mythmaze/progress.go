package main

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

const progressInterval = 250 * time.Millisecond

// A progress counts long work on one line of standard error. It stays silent
// unless that is a terminal and the results are going elsewhere.
type progress struct {
	out         io.Writer
	done, total int // the total is 0 if it is not known
	unit        string
	due         time.Time
	width       int // of the line on screen
}

// newProgress is told whether results go to standard output while the work lasts.
func newProgress(command *cobra.Command, streaming bool, total int, unit string) *progress {
	p := &progress{out: io.Discard, total: total, unit: unit, due: time.Now().Add(progressInterval)}
	resultsOnScreen := streaming && isTerminal(command.OutOrStdout())
	if isTerminal(command.ErrOrStderr()) && !resultsOnScreen {
		p.out = command.ErrOrStderr()
	}
	return p
}

func (p *progress) advance() {
	if p.done++; p.done == p.total {
		p.finish()
	} else if now := time.Now(); now.After(p.due) {
		line := fmt.Sprintf("%d of %d %s", p.done, p.total, p.unit)
		if p.total == 0 {
			line = fmt.Sprintf("%d %s", p.done, p.unit)
		}
		fmt.Fprint(p.out, "\r", line)
		p.width, p.due = len(line), now.Add(progressInterval)
	}
}

func (p *progress) finish() {
	if p.width > 0 {
		fmt.Fprint(p.out, "\r", strings.Repeat(" ", p.width), "\r")
		p.width = 0
	}
}
