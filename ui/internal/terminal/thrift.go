package terminal

import (
	"bytes"
	"regexp"
)

// colouring matches how tcell begins a run of cells: it resets all attributes, and
// sets the ink and the paper, from the palette or in true colour.
var colouring = regexp.MustCompile(`^(?:\x1b\(B)?\x1b\[0?m\x0f?\x1b\[(38;2;\d+;\d+;\d+|38;5;\d+|[39][0-7]);(48;2;\d+;\d+;\d+|48;5;\d+|(?:4|10)[0-7])m`)

// thrift appends a frame to out, without the colour changes that change nothing.
//
// That is half of what tcell sends. Neighbouring runs mostly share their ink, and
// a run of spaces shows none. Whatever is not understood passes as it is.
func thrift(out, frame []byte) []byte {
	var ink, paper []byte // that the terminal has, or nil if that is not known
	for len(frame) > 0 {
		match := colouring.FindSubmatchIndex(frame[:min(len(frame), 56)])
		if match == nil {
			piece := frame[:1+untilEscape(frame[1:])]
			if setsAttributes(piece) {
				ink, paper = nil, nil
			}
			out, frame = append(out, piece...), frame[len(piece):]
			continue
		}
		wantInk, wantPaper, rest := frame[match[2]:match[3]], frame[match[4]:match[5]], frame[match[1]:]
		if paper != nil && isBlank(rest) {
			wantInk = ink
		}
		switch newInk, newPaper := !bytes.Equal(wantInk, ink), !bytes.Equal(wantPaper, paper); {
		case paper == nil:
			out = append(out, frame[:match[1]]...)
		case newInk && newPaper:
			out = append(append(out, "\x1b["...), frame[match[2]:match[1]]...)
		case newInk:
			out = append(append(append(out, "\x1b["...), wantInk...), 'm')
		case newPaper:
			out = append(append(append(out, "\x1b["...), wantPaper...), 'm')
		}
		ink, paper, frame = wantInk, wantPaper, rest
	}
	return out
}

func untilEscape(data []byte) int {
	if i := bytes.IndexByte(data, '\x1b'); i >= 0 {
		return i
	}
	return len(data)
}

// afterMove returns what follows a cursor move at the start of data, if there is one.
func afterMove(data []byte) ([]byte, bool) {
	rest, ok := bytes.CutPrefix(data, []byte("\x1b["))
	rest, moves := bytes.CutPrefix(bytes.TrimLeft(rest, "0123456789;"), []byte("H"))
	return rest, ok && moves
}

// setsAttributes errs toward true for any sequence but a cursor move.
func setsAttributes(piece []byte) bool {
	_, moves := afterMove(piece)
	return piece[0] == '\x1b' && !moves
}

// isBlank reports whether only spaces are drawn before the colours are set again.
func isBlank(data []byte) bool {
	for moved := true; moved; {
		var rest []byte
		data = bytes.TrimLeft(data, " ")
		if rest, moved = afterMove(data); moved {
			data = rest
		}
	}
	return bytes.HasPrefix(data, []byte("\x1b(B\x1b[m")) || bytes.HasPrefix(data, []byte("\x1b[m")) || bytes.HasPrefix(data, []byte("\x1b[0m"))
}
