// Package notes keeps what the player must be told apart from any one screen.
package notes

import "slices"

// Notes are problems, which are troubles with files and never stop the game, and
// keepsakes, which are lines for after it. The zero value has none.
type Notes struct {
	problems  []string
	read      int // how many of the problems
	keepsakes []string
}

// Problem takes each one once, and passes over nil.
func (n *Notes) Problem(errs ...error) {
	for _, err := range errs {
		if err != nil && !slices.Contains(n.problems, err.Error()) {
			n.problems = append(n.problems, err.Error())
		}
	}
}

// Solved takes back a problem that is over, so that it is told anew if it returns.
func (n *Notes) Solved(err error) {
	if i := slices.IndexFunc(n.problems, func(text string) bool { return err != nil && text == err.Error() }); i >= 0 {
		if n.problems = slices.Delete(n.problems, i, i+1); i < n.read {
			n.read--
		}
	}
}

// Unread returns the problems that came after the last [Notes.MarkRead].
func (n *Notes) Unread() []string { return n.problems[n.read:] }

// MarkRead says that the player has seen all problems so far.
func (n *Notes) MarkRead() { n.read = len(n.problems) }

// Keep adds keepsakes, each once.
func (n *Notes) Keep(lines ...string) {
	for _, line := range lines {
		if !slices.Contains(n.keepsakes, line) {
			n.keepsakes = append(n.keepsakes, line)
		}
	}
}

// All returns the problems, and then the keepsakes.
func (n *Notes) All() []string { return slices.Concat(n.problems, n.keepsakes) }
