// Package plaintext cuts text into lines, as every parser of the game does.
package plaintext

import (
	"iter"
	"strings"
)

// lineEnds holds a Windows line end that was converted twice, too.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u2028", "\n")

// Lines yields the lines of a text from any system, without their ends, a byte
// order mark, or the Ctrl-Z with which DOS ends a file. After a last line end it
// yields an empty line, so joining the lines gives the text back.
func Lines(text string) iter.Seq[string] {
	return strings.SplitSeq(lineEnds.Replace(strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x1a")), "\n")
}
