package browser

import (
	"encoding/binary"
	"image"
	"slices"
	"syscall/js"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"

	"mythmaze/ui/internal/frame"
)

// A screen shows a frame in two layers. Below are pixels: the pictures, the blocks and
// each cell's paper, which the page scales as one image and so with no seam. Above is
// text, of which only the rows that have changed are sent.
type screen struct {
	page, ring js.Value

	pixels  []byte // RGBA
	shown   []frame.Cell
	rows    [][]glyph
	buttons []frame.Button
}

// A glyph is what a cell has in the layer of text.
type glyph struct {
	cell   frame.Cell
	cursor bool
}

func (s *screen) Size() image.Point {
	return image.Pt(s.page.Get("columns").Int(), s.page.Get("rows").Int())
}

func (s *screen) Kind() frame.Kind {
	if s.page.Get("touch").Bool() {
		return frame.Touch
	}
	return frame.Desktop
}

func (s *screen) Forget()            { s.shown = nil }
func (s *screen) ListenToMouse(bool) {}
func (s *screen) Ring()              { s.ring.Invoke() }

func (s *screen) Show(f *frame.Frame) {
	if len(s.shown) != len(f.Cells) || len(s.rows) != f.Size.Y {
		s.shown, s.pixels, s.rows = make([]frame.Cell, len(f.Cells)), make([]byte, 4*len(f.Pixels)), make([][]glyph, f.Size.Y)
	}
	row := make([]glyph, f.Size.X)
	for y := range f.Size.Y {
		for x, cell := range f.Cells[y*f.Size.X:][:f.Size.X] {
			if shown := &s.shown[y*f.Size.X+x]; cell != *shown || cell.Rune == frame.Window {
				*shown = cell
				s.paint(f, x, y, cell)
			}
			switch cell.Paper = 0; cell.Rune {
			case frame.Window, '▀', '▄', '█':
				cell = frame.Cell{Rune: ' '}
			}
			row[x] = glyph{cell, f.Cursor == image.Pt(x, y)}
		}
		if !slices.Equal(row, s.rows[y]) {
			s.rows[y] = append(s.rows[y][:0], row...)
			s.write(f, y)
		}
	}
	js.CopyBytesToJS(s.page.Get("pixels"), s.pixels)
	s.page.Call("show")
	if !slices.Equal(f.Buttons, s.buttons) {
		s.buttons = slices.Clone(f.Buttons)
		list := js.Global().Get("Array").New()
		for _, b := range f.Buttons {
			list.Call("push", js.Global().Get("Array").New(b.Key, b.Label))
		}
		s.page.Call("offer", list)
	}
}

// rgba returns a colour in the order of a canvas's bytes, once written big-endian.
func rgba(c, otherwise tcell.Color) uint32 {
	if c&tcell.ColorIsRGB == 0 {
		if !c.Valid() {
			c = otherwise
		}
		c = c.TrueColor()
	}
	return uint32(c)<<8 | 0xff
}

func (s *screen) paint(f *frame.Frame, column, row int, cell frame.Cell) {
	const wide, tall = frame.Grain, 2 * frame.Grain
	for y := range tall {
		first := ((row*tall+y)*f.Size.X + column) * wide
		colour := cell.Paper
		if cell.Rune == '█' || cell.Rune == '▀' && y < wide || cell.Rune == '▄' && y >= wide {
			colour = cell.Ink
		}
		for i := first; i < first+wide; i++ {
			if cell.Rune == frame.Window {
				colour = f.Pixels[i]
			}
			binary.BigEndian.PutUint32(s.pixels[4*i:], rgba(colour, tcell.ColorBlack))
		}
	}
}

// The flags of a glyph, in the low byte of its ink. screen.js has them too.
const bold, wide, cursor = 1, 2, 4

// write sends a row as its characters with a zero between them, and an ink for each.
func (s *screen) write(f *frame.Frame, y int) {
	var text, inks []byte
	hidden := false
	for _, g := range s.rows[y] {
		ink := rgba(g.cell.Ink, tcell.ColorSilver) &^ 0xff
		if !hidden {
			text = f.Text(text, g.cell)
		}
		if hidden = !hidden && g.cell.Rune >= 0x1100 && uniseg.StringWidth(string(g.cell.Rune)) > 1; hidden {
			ink |= wide
		}
		if g.cell.Bold {
			ink |= bold
		}
		if g.cursor {
			ink |= cursor
		}
		text, inks = append(text, 0), binary.BigEndian.AppendUint32(inks, ink)
	}
	js.CopyBytesToJS(s.page.Get("inks"), inks)
	s.page.Call("write", y, string(text))
}
