package terminal

import (
	"image"
	"slices"
	"unicode"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"

	"mythmaze/ui/internal/frame"
)

// A painter turns frames into as few bytes as it can, in the sequences that every
// terminal in use understands. tcell's own drawing takes several times the bytes and
// the time, as it sets every colour anew for each run of cells, through terminfo.
type painter struct {
	colours  int
	lastRune rune // that the charset has

	shown   []frame.Cell
	cursor  image.Point
	pen     pen
	changed []int32
	keys    []uint64
	out     [2][]byte
	fitted  map[tcell.Color]tcell.Color
	palette []tcell.Color
}

// A pen is what the terminal is known to be set to.
type pen struct {
	at   image.Point // NoCursor if it is not known
	look frame.Cell
	set  bool
}

const (
	// A frame longer than this may come in pieces, so the terminal is asked to hold it back until it is whole.
	longFrame = 1024
)

func newPainter(colours int, lastRune rune) *painter {
	p := &painter{colours: colours, lastRune: lastRune, cursor: frame.NoCursor, fitted: map[tcell.Color]tcell.Color{}}
	for i := range min(colours, 256) {
		p.palette = append(p.palette, tcell.PaletteColor(i))
	}
	return p
}

// compare lists the cells that differ from those on the screen.
func (p *painter) compare(f *frame.Frame) {
	if p.changed = p.changed[:0]; len(p.shown) != len(f.Cells) {
		p.shown = make([]frame.Cell, len(f.Cells))
	}
	for i := 0; i < len(f.Cells); i++ {
		cell := &f.Cells[i]
		if *cell != p.shown[i] {
			p.shown[i], p.changed = *cell, append(p.changed, int32(i))
		}
		if isWide(cell.Rune) && (i+1)%f.Size.X != 0 {
			i++
			p.shown[i] = frame.Cell{} // so that it is drawn once it shows again
		}
	}
}

func isWide(r rune) bool {
	return r >= 0x1100 && (r < '─' || r > '◊') && uniseg.StringWidth(string(r)) > 1
}

// paint returns the bytes that bring the screen up to date, which are valid until the
// next call. A step changes the same few colours all over the torchlight, so it is
// mostly shorter to go colour by colour than row by row.
func (p *painter) paint(f *frame.Frame) []byte {
	if p.compare(f); len(p.changed) == 0 && f.Cursor == p.cursor {
		return nil
	}
	const hold, release = "\x1b[?2026h", "\x1b[?2026l"
	out, pen := p.encode(append(p.out[0][:0], hold...), f)
	if p.out[0] = out; len(f.Cells) <= 1<<16 {
		p.sortByColour(f)
		sorted, sortedPen := p.encode(append(p.out[1][:0], hold...), f)
		if p.out[1] = sorted; len(sorted) < len(out) {
			out, pen = sorted, sortedPen
		}
	}
	if p.cursor, p.pen = f.Cursor, pen; len(out) > longFrame {
		return append(out, release...)
	}
	return out[len(hold):]
}

// sortByColour packs paper, ink and place into one number each, as those sort the fastest.
func (p *painter) sortByColour(f *frame.Frame) {
	p.keys = p.keys[:0]
	for _, i := range p.changed {
		p.keys = append(p.keys, uint64(f.Cells[i].Paper&0xffffff)<<40|uint64(inkOf(f, i)&0xffffff)<<16|uint64(i))
	}
	slices.Sort(p.keys)
	for n, key := range p.keys {
		p.changed[n] = int32(uint16(key))
	}
}

// forget makes the next frame a whole one.
func (p *painter) forget() {
	clear(p.shown)
	p.pen = pen{}
}

// inkOf sorts a blank with the character to its left, so that a tile stays in one piece.
func inkOf(f *frame.Frame, i int32) tcell.Color {
	if f.Cells[i].Rune == ' ' && i > 0 && f.Cells[i-1].Paper == f.Cells[i].Paper {
		i--
	}
	return f.Cells[i].Ink
}

func (p *painter) encode(out []byte, f *frame.Frame) ([]byte, pen) {
	if p.cursor != frame.NoCursor {
		out = append(out, "\x1b[?25l"...)
	}
	state := p.pen
	state.at = frame.NoCursor
	for _, i := range p.changed {
		cell, at := f.Cells[i], image.Pt(int(i)%f.Size.X, int(i)/f.Size.X)
		// A blank that is there already is quicker to write again than to step over.
		if at.X > 0 && state.at == at.Sub(image.Pt(1, 0)) && !state.look.Reverse && f.Cells[i-1] == (frame.Cell{Rune: ' ', Paper: state.look.Paper}) {
			out, state.at = append(out, ' '), at
		}
		out = p.dress(move(out, state.at, at), &state, cell)
		switch {
		case p.lastRune == unicode.MaxRune:
			out = f.Text(out, cell)
		case cell.Rune <= p.lastRune && !unicode.IsControl(cell.Rune):
			out = append(out, byte(cell.Rune))
		default:
			out = append(out, '?')
		}
		if state.at = at.Add(image.Pt(1, 0)); state.at.X == f.Size.X || cell.Marks > 0 || isWide(cell.Rune) {
			state.at = frame.NoCursor // terminals differ in where that leaves it
		}
	}
	if f.Cursor != frame.NoCursor {
		out = append(move(out, frame.NoCursor, f.Cursor), "\x1b[?25h"...)
	}
	return out, state
}

// move counts on a terminal in raw mode, where a line feed keeps its column.
func move(out []byte, from, to image.Point) []byte {
	gap, down := to.X-from.X, to.Y-from.Y
	if from == frame.NoCursor || down < 0 || down > 2 {
		return append(number(append(number(append(out, "\x1b["...), to.Y+1), ';'), to.X+1), 'H')
	}
	switch out = append(out, "\n\n"[:down]...); {
	case gap > 1:
		return append(number(append(out, "\x1b["...), gap), 'C')
	case gap == 1:
		return append(out, "\x1b[C"...)
	case gap >= -3:
		return append(out, "\b\b\b"[:-gap]...)
	}
	return append(number(append(out, "\x1b["...), -gap), 'D')
}

// number is quick for the small ones that most are.
func number(out []byte, n int) []byte {
	switch {
	case n < 10:
		return append(out, '0'+byte(n))
	case n < 100:
		return append(out, '0'+byte(n/10), '0'+byte(n%10))
	}
	return append(number(out, n/100), '0'+byte(n/10%10), '0'+byte(n%10))
}

// dress sets only what differs. A blank shows neither ink nor weight.
func (p *painter) dress(out []byte, state *pen, want frame.Cell) []byte {
	has := &state.look
	if want.Rune == ' ' && !want.Reverse {
		want.Ink, want.Bold = has.Ink, has.Bold
	}
	want.Ink, want.Paper = p.fit(want.Ink), p.fit(want.Paper)
	start := len(out)
	out = append(out, "\x1b["...)
	if !state.set || has.Bold && !want.Bold || has.Reverse && !want.Reverse || has.Ink.Valid() && !want.Ink.Valid() || has.Paper.Valid() && !want.Paper.Valid() {
		out, *has, state.set = append(out, "0;"...), frame.Cell{}, true
	}
	if want.Bold && !has.Bold {
		out = append(out, "1;"...)
	}
	if want.Reverse && !has.Reverse {
		out = append(out, "7;"...)
	}
	if want.Ink != has.Ink {
		out = colour(out, 30, want.Ink)
	}
	if want.Paper != has.Paper {
		out = colour(out, 40, want.Paper)
	}
	if *has = want; len(out) == start+2 {
		return out[:start]
	}
	return append(out[:len(out)-1], 'm')
}

// fit returns the nearest colour that the terminal has.
func (p *painter) fit(c tcell.Color) tcell.Color {
	if !c.Valid() || p.colours > 256 || !c.IsRGB() && int(c&0xff) < p.colours {
		return c
	}
	fitted, ok := p.fitted[c]
	if !ok {
		fitted = tcell.FindColor(c, p.palette)
		p.fitted[c] = fitted
	}
	return fitted
}

func colour(out []byte, base int, c tcell.Color) []byte {
	switch n := int(c & 0xff); {
	case c.IsRGB():
		out = append(number(out, base+8), ";2;"...)
		out = number(append(number(append(number(out, int(c>>16&0xff)), ';'), int(c>>8&0xff)), ';'), n)
	case n < 8:
		out = number(out, base+n)
	case n < 16:
		out = number(out, base+60+n-8)
	default:
		out = number(append(number(out, base+8), ";5;"...), n)
	}
	return append(out, ';')
}
