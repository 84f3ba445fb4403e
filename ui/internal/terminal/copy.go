package terminal

import (
	"encoding/base64"
	"slices"
)

// copyRequest returns OSC 52. tcell would send it only to terminals that it knows to be
// like xterm, which leaves out tmux.
//
// GNU screen does not know the request, and prints the end of a long one. It passes
// on pieces that are wrapped for it. tmux may call itself screen too, and drops those.
func copyRequest(text string, maybeScreen bool) (out string) {
	const screensLimit = 700
	request := "\x1b]52;c;" + base64.StdEncoding.EncodeToString([]byte(text)) + "\a"
	if !maybeScreen || len(request) <= screensLimit {
		out = request
	}
	if maybeScreen {
		for piece := range slices.Chunk([]byte(request), screensLimit/2) {
			out += "\x1bP" + string(piece) + "\x1b\\"
		}
	}
	return out
}
