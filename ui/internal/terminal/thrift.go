package terminal

import "bytes"

// cutColouring reads how tcell begins a run of cells: it resets all attributes,
// and then sets the ink and the paper.
func cutColouring(data []byte) (ink, paper, rest []byte, ok bool) {
	data, reset := cutReset(data)
	data, begins := bytes.CutPrefix(data, []byte("\x1b["))
	rest, ends := bytes.CutPrefix(bytes.TrimLeft(data, "0123456789;"), []byte("m"))
	if !reset || !begins || !ends {
		return nil, nil, nil, false
	}
	ink, data = cutColour(data[:len(data)-len(rest)-1], "3", "9")
	paper, data = cutColour(data, "4", "10")
	return ink, paper, rest, ink != nil && paper != nil && len(data) == 0
}

func cutReset(data []byte) ([]byte, bool) {
	data, ok := bytes.CutPrefix(bytes.TrimPrefix(data, []byte("\x1b(B")), []byte("\x1b[m"))
	return bytes.TrimPrefix(data, []byte("\x0f")), ok
}

// cutColour takes one colour from a list of numbers, or returns nil. Such as 31
// and 91 are the basic colours and the bright; 38;5 takes one number more, and
// 38;2 three.
func cutColour(numbers []byte, basic, bright string) (colour, rest []byte) {
	first, rest, _ := bytes.Cut(numbers, []byte(";"))
	more, last := 0, len(first)-1
	switch {
	case string(first) == basic+"8" && bytes.HasPrefix(rest, []byte("5;")):
		more = 2
	case string(first) == basic+"8" && bytes.HasPrefix(rest, []byte("2;")):
		more = 4
	case last < 1 || first[last] > '7' || string(first[:last]) != basic && string(first[:last]) != bright:
		return nil, nil
	}
	for ; more > 0; more-- {
		if len(rest) == 0 {
			return nil, nil
		}
		_, rest, _ = bytes.Cut(rest, []byte(";"))
	}
	return bytes.TrimSuffix(numbers[:len(numbers)-len(rest)], []byte(";")), rest
}

// thrift appends a frame to out, without the colours and rows that are set already.
//
// That is half of what tcell sends. Neighbouring runs mostly share their ink, and
// a run of spaces shows none. Whatever is not understood passes as it is.
func thrift(out, frame []byte) []byte {
	var ink, paper, row []byte // that the terminal has, or nil if that is not known
	for len(frame) > 0 {
		wantInk, wantPaper, rest, isColouring := cutColouring(frame)
		if !isColouring {
			piece := frame[:1+untilEscape(frame[1:])]
			frame = frame[len(piece):]
			if _, moves := afterMove(piece); moves {
				out, row = appendMove(out, piece, row)
				continue
			}
			if out = append(out, piece...); piece[0] == '\x1b' { // which may do anything
				ink, paper, row = nil, nil, nil
			}
			continue
		}
		colouring := frame[:len(frame)-len(rest)]
		if paper != nil && isBlank(rest) {
			wantInk = ink
		}
		switch newInk, newPaper := !bytes.Equal(wantInk, ink), !bytes.Equal(wantPaper, paper); {
		case paper == nil:
			out = append(out, colouring...)
		case newInk && newPaper:
			out = append(out, colouring[bytes.LastIndexByte(colouring, '\x1b'):]...)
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

// appendMove appends a cursor move and the text after it. Within a row it names
// only the column. tcell never lets text run on into the next row.
func appendMove(out, piece, row []byte) (longer, newRow []byte) {
	place, text, _ := bytes.Cut(piece[len("\x1b["):], []byte("H"))
	newRow, column, _ := bytes.Cut(place, []byte(";"))
	if len(row) == 0 || len(column) == 0 || !bytes.Equal(row, newRow) {
		return append(out, piece...), newRow
	}
	return append(append(append(append(out, "\x1b["...), column...), 'G'), text...), newRow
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
	_, reset := cutReset(data)
	return reset
}
