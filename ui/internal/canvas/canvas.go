// Package canvas draws text, sprites and cards in a part of the screen.
package canvas

import (
	"image"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"mythmaze/ui/internal/theme"
)

// A Canvas is a rectangle of the screen. It counts cells from its own top left
// corner, and drops whatever falls outside.
type Canvas struct {
	Theme *theme.Theme
	// Labels gives the key of each action, for [Canvas.Marked].
	Labels map[string]string

	screen themed
	area   image.Rectangle
}

// themed lets the theme have the last word on every cell, tview's too.
type themed struct {
	tcell.Screen
	theme *theme.Theme
}

func (s themed) SetContent(x, y int, r rune, combining []rune, style tcell.Style) {
	r, style = s.theme.Adapt(r, style)
	s.Screen.SetContent(x, y, r, combining, style)
}

// New returns a canvas that covers the screen.
func New(screen tcell.Screen, t *theme.Theme) Canvas {
	return Canvas{Theme: t, screen: themed{screen, t}, area: image.Rectangle{Max: image.Pt(screen.Size())}}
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

// Set draws one cell.
func (c Canvas) Set(x, y int, r rune, style tcell.Style) { c.set(x, y, r, nil, style) }

func (c Canvas) set(x, y int, r rune, combining []rune, style tcell.Style) {
	if p := c.area.Min.Add(image.Pt(x, y)); p.In(c.area) {
		c.screen.SetContent(p.X, p.Y, r, combining, style)
	}
}

// Paper returns the background that a cell has so far.
func (c Canvas) Paper(x, y int) theme.Colour {
	_, _, style, _ := c.screen.GetContent(c.area.Min.X+x, c.area.Min.Y+y) //nolint:staticcheck // Get would allocate a string.
	_, paper, _ := style.Decompose()
	return theme.Colour{Color: paper}
}

// Fill blanks the canvas.
func (c Canvas) Fill(paper theme.Colour) {
	style := paper.On(paper)
	for y := range c.Height() {
		for x := range c.Width() {
			c.Set(x, y, ' ', style)
		}
	}
}

// Sprite draws a tile, two columns wide.
func (c Canvas) Sprite(x, y int, s theme.Sprite) {
	if !s.Paper.Valid() {
		s.Paper = c.Paper(x, y)
	}
	style := s.Ink.On(s.Paper).Bold(s.Bold)
	for _, r := range s.Glyphs {
		c.Set(x, y, r, style)
		x++
	}
}

// Pixels draws one cell as two square pixels. An invalid colour lets the paper
// show.
func (c Canvas) Pixels(x, y int, upper, lower theme.Colour) {
	switch paper := c.Paper(x, y); {
	case !upper.Valid() && !lower.Valid():
	case !upper.Valid():
		c.Set(x, y, '▄', lower.On(paper))
	case !lower.Valid():
		c.Set(x, y, '▀', upper.On(paper))
	case c.Theme.Plain:
		c.Set(x, y, '█', upper.On(paper))
	case upper == lower: // many fonts leave a seam round a full block
		c.Set(x, y, ' ', upper.On(upper))
	default:
		c.Set(x, y, '▀', upper.On(lower))
	}
}

// Card draws a framed panel in the middle, and returns the canvas inside its
// margin, which has the given size if there is room.
func (c Canvas) Card(width, height int, title Line) Canvas {
	const margin = 3
	card := c.Middle(width+2*margin, height+2)
	card.Fill(c.Theme.Colours.Panel)
	style := c.Theme.Colours.Line.On(c.Theme.Colours.Panel)
	right, bottom := card.Width()-1, card.Height()-1
	for x := range right {
		card.Set(x, 0, '─', style)
		card.Set(x, bottom, '─', style)
	}
	for y := range bottom {
		card.Set(0, y, '│', style)
		card.Set(right, y, '│', style)
	}
	for i, corner := range []rune("╭╮╰╯") {
		card.Set(i%2*right, i/2*bottom, corner, style)
	}
	card.Centre(0, Join(c.Plain(" "), title, c.Plain(" ")))
	return card.Middle(min(width, card.Width()-4), card.Height()-2)
}

// Widget draws a tview widget over the whole canvas.
func (c Canvas) Widget(widget tview.Primitive) {
	widget.SetRect(c.area.Min.X, c.area.Min.Y, c.Width(), c.Height())
	widget.Draw(c.screen)
}
