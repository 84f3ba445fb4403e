package terminal

import (
	"image"
	"unicode"

	"github.com/gdamore/tcell/v2"
)

// A Buffer is a screen that is drawn from scratch for every frame, yet passes on
// only the cells that ended up different.
//
// tcell has such a comparison of its own, but marks a cell as changed on every
// write that changes it. Blanking a cell and drawing it again, as every tview
// widget does, would so resend the whole screen each frame.
type Buffer struct {
	tcell.Screen

	size         image.Point
	drawn, shown []cell

	cursor, shownCursor image.Point
}

// A cell keeps only the parts of a style that the game uses, at half the size.
type cell struct {
	r          rune
	attributes tcell.AttrMask
	ink, paper tcell.Color
	combining  string
}

func cellOf(r rune, style tcell.Style) cell {
	ink, paper, attributes := style.Decompose()
	return cell{r: r, attributes: attributes, ink: ink, paper: paper}
}

func (c *cell) style() tcell.Style {
	return tcell.StyleDefault.Foreground(c.ink).Background(c.paper).Attributes(c.attributes)
}

var hidden = image.Pt(-1, -1)

// NewBuffer wraps an initialised screen.
func NewBuffer(screen tcell.Screen) *Buffer {
	b := &Buffer{Screen: screen, shownCursor: hidden}
	b.Begin(tcell.StyleDefault)
	return b
}

// Begin starts a frame: it takes on the window's size, and blanks every cell.
func (b *Buffer) Begin(background tcell.Style) {
	if size := image.Pt(b.Screen.Size()); size != b.size {
		b.size, b.drawn, b.shown = size, make([]cell, size.X*size.Y), make([]cell, size.X*size.Y)
	}
	blank := cellOf(' ', background)
	for i := range b.drawn {
		b.drawn[i] = blank
	}
	b.cursor = hidden
}

// Size returns the size of the frame, which stays the same while it is drawn.
func (b *Buffer) Size() (width, height int) { return b.size.X, b.size.Y }

// SetContent draws one cell.
func (b *Buffer) SetContent(x, y int, r rune, combining []rune, style tcell.Style) {
	if c := b.at(x, y); c != nil {
		*c = cellOf(r, style)
		if len(combining) > 0 {
			c.combining = string(combining)
		}
	}
}

// GetContent returns a cell of the frame being drawn, without combining marks.
func (b *Buffer) GetContent(x, y int) (r rune, combining []rune, style tcell.Style, width int) {
	if c := b.at(x, y); c != nil {
		return c.r, nil, c.style(), 1
	}
	return ' ', nil, tcell.StyleDefault, 1
}

func (b *Buffer) at(x, y int) *cell {
	if x < 0 || y < 0 || x >= b.size.X || y >= b.size.Y {
		return nil
	}
	return &b.drawn[y*b.size.X+x]
}

// ShowCursor shows the cursor in this frame.
func (b *Buffer) ShowCursor(x, y int) { b.cursor = image.Pt(x, y) }

// HideCursor hides the cursor in this frame.
func (b *Buffer) HideCursor() { b.cursor = hidden }

// Show sends the changes to the terminal. With none, it writes nothing at all.
func (b *Buffer) Show() {
	if b.passOn() {
		b.Screen.Show()
	}
}

// Sync sends the whole frame, whatever the terminal is believed to show.
func (b *Buffer) Sync() {
	clear(b.shown)
	b.passOn()
	b.Screen.Sync()
}

func (b *Buffer) passOn() (changed bool) {
	for i := range b.drawn {
		if c := &b.drawn[i]; *c != b.shown[i] {
			b.shown[i], changed = *c, true
			b.Put(i%b.size.X, i/b.size.X, c.text(), c.style())
		}
	}
	if b.cursor != b.shownCursor {
		b.shownCursor, changed = b.cursor, true
		b.Screen.ShowCursor(b.cursor.X, b.cursor.Y)
	}
	return changed
}

// text is the last guard against a control character reaching the terminal.
func (c *cell) text() string {
	if unicode.IsControl(c.r) {
		return " "
	}
	return string(c.r) + c.combining
}
