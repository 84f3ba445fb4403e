// Package canvas draws text, sprites and cards in a part of the screen.
package canvas

import (
	"image"

	"mythmaze/ui/internal/frame"
	"mythmaze/ui/internal/theme"
)

// A Canvas is a rectangle of the screen. It counts cells from its own top left
// corner, and drops whatever falls outside.
type Canvas struct {
	Theme *theme.Theme
	// Labels gives the key of each action, for [Canvas.Marked].
	Labels map[string]string

	// Zoomed says that things look as their pictures do, and not as their glyphs.
	Zoomed bool

	frame *frame.Frame
	area  image.Rectangle
}

// New starts a frame of a size, and returns the canvas that covers it.
func New(f *frame.Frame, size image.Point, t *theme.Theme) Canvas {
	f.Begin(size, t.Adapt(frame.Cell{Rune: ' ', Paper: t.Colours.Void.Color}))
	return Canvas{Theme: t, frame: f, area: image.Rectangle{Max: size}}
}

// Width is in columns.
func (c Canvas) Width() int { return c.area.Dx() }

// Height is in rows.
func (c Canvas) Height() int { return c.area.Dy() }

// Area returns where the canvas lies on the screen.
func (c Canvas) Area() image.Rectangle { return c.area }

// Part returns the canvas of a rectangle within c.
func (c Canvas) Part(x, y, width, height int) Canvas {
	corner := c.area.Min.Add(image.Pt(x, y))
	c.area = c.area.Intersect(image.Rectangle{Min: corner, Max: corner.Add(image.Pt(width, height))})
	return c
}

// Rows returns the canvas of so many rows, from row y down.
func (c Canvas) Rows(y, height int) Canvas { return c.Part(0, y, c.Width(), height) }

// Middle returns a centred part of c, no larger than c.
func (c Canvas) Middle(width, height int) Canvas {
	return c.Part((c.Width()-width)/2, (c.Height()-height)/2, width, height)
}

// set lets the theme have the last word on every cell.
func (c *Canvas) set(x, y int, cell frame.Cell) {
	if uint(x) < uint(c.area.Dx()) && uint(y) < uint(c.area.Dy()) {
		c.frame.Cells[(c.area.Min.Y+y)*c.frame.Size.X+c.area.Min.X+x] = c.Theme.Adapt(cell)
	}
}

func cellOf(r rune, ink, paper theme.Colour) frame.Cell {
	return frame.Cell{Rune: r, Ink: ink.Color, Paper: paper.Color}
}

// Paper returns the background that a cell has so far.
func (c Canvas) Paper(x, y int) theme.Colour {
	if cell := c.frame.At(c.area.Min.Add(image.Pt(x, y))); cell != nil {
		return theme.Colour{Color: cell.Paper}
	}
	return theme.Colour{}
}

// Fill blanks the canvas.
func (c Canvas) Fill(paper theme.Colour) {
	blank := c.Theme.Adapt(cellOf(' ', paper, paper))
	for y := c.area.Min.Y; y < c.area.Max.Y; y++ {
		row := c.frame.Cells[y*c.frame.Size.X:][c.area.Min.X:c.area.Max.X]
		for x := range row {
			row[x] = blank
		}
	}
}

// Sprite draws a tile, two columns wide.
func (c Canvas) Sprite(x, y int, s theme.Sprite) {
	if !s.Paper.Valid() {
		s.Paper = c.Paper(x, y)
	}
	for _, r := range s.Glyphs {
		c.set(x, y, frame.Cell{Rune: r, Bold: s.Bold, Ink: s.Ink.Color, Paper: s.Paper.Color})
		x++
	}
}

// Pixels draws one cell as two square pixels. An invalid colour lets the paper
// show.
func (c *Canvas) Pixels(x, y int, upper, lower theme.Colour) {
	switch {
	case !upper.Valid() && !lower.Valid():
	case !upper.Valid():
		c.set(x, y, cellOf('▄', lower, c.Paper(x, y)))
	case !lower.Valid():
		c.set(x, y, cellOf('▀', upper, c.Paper(x, y)))
	case c.Theme.Plain:
		c.set(x, y, cellOf('█', upper, c.Paper(x, y)))
	case upper == lower: // many fonts leave a seam round a full block
		c.set(x, y, cellOf(' ', upper, upper))
	default:
		c.set(x, y, cellOf('▀', upper, lower))
	}
}

// Card draws a framed panel in the middle, and returns the canvas inside its
// margin, which has the given size if there is room.
func (c Canvas) Card(width, height int, title Line) Canvas {
	const margin = 3
	card := c.Middle(width+2*margin, height+2)
	card.Fill(c.Theme.Colours.Panel)
	line := func(r rune) frame.Cell { return cellOf(r, c.Theme.Colours.Line, c.Theme.Colours.Panel) }
	right, bottom := card.Width()-1, card.Height()-1
	for x := range right {
		card.set(x, 0, line('─'))
		card.set(x, bottom, line('─'))
	}
	for y := range bottom {
		card.set(0, y, line('│'))
		card.set(right, y, line('│'))
	}
	for i, corner := range []rune("╭╮╰╯") {
		card.set(i%2*right, i/2*bottom, line(corner))
	}
	card.Centre(0, Join(c.Plain(" "), title, c.Plain(" ")))
	return card.Middle(min(width, card.Width()-4), card.Height()-2)
}
