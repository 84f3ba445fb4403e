package art

import (
	"image"
	"slices"
	"strings"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// A Sheet is pixels to paint on. An invalid colour is no paint.
type Sheet struct {
	Size   image.Point
	Pixels []theme.Colour

	opaque bool
}

// Reset makes it a size, and all of one colour.
func (s *Sheet) Reset(size image.Point, colour theme.Colour) {
	s.Size, s.Pixels = size, slices.Grow(s.Pixels[:0], size.X*size.Y)[:size.X*size.Y]
	if s.opaque = colour.Valid(); len(s.Pixels) > 0 {
		s.Pixels[0] = colour
	}
	for n := 1; n < len(s.Pixels); n *= 2 { // under WebAssembly, far quicker than a pixel at a time
		copy(s.Pixels[n:], s.Pixels[:n])
	}
}

// At returns a pixel to read or set, or nil outside the sheet.
func (s *Sheet) At(x, y int) *theme.Colour {
	if uint(x) >= uint(s.Size.X) || uint(y) >= uint(s.Size.Y) {
		return nil
	}
	return &s.Pixels[y*s.Size.X+x]
}

// A Brush says how a picture is painted.
type Brush struct {
	Palette *theme.Inks
	// Own is the colour of the letter X.
	Own theme.Colour
	// Rim, if valid, is stirred into the pixels round the picture, to lift it off the ground.
	Rim      theme.Colour
	Mirrored bool
}

// Paint puts a picture down with its top left corner at a pixel.
func (s *Sheet) Paint(p Picture, corner image.Point, b Brush) {
	size := p.Size()
	letter := func(x, y int) byte {
		if x < 0 || y < 0 || x >= size.X || y >= size.Y {
			return Clear
		} else if b.Mirrored {
			x = size.X - 1 - x
		}
		return p[y][x]
	}
	for y := -1; y <= size.Y; y++ {
		for x := -1; x <= size.X; x++ {
			switch pixel, l := s.At(corner.X+x, corner.Y+y), letter(x, y); {
			case pixel == nil:
			case l == 'X':
				*pixel = b.Own
			case l != Clear:
				*pixel = b.Palette[l]
			case b.Rim.Valid() && (letter(x-1, y) != Clear || letter(x+1, y) != Clear || letter(x, y-1) != Clear || letter(x, y+1) != Clear):
				*pixel = pixel.Mix(b.Rim, 70)
			}
		}
	}
}

// Show draws the sheet from the top left of a canvas.
func (s *Sheet) Show(c canvas.Canvas) { c.Picture(s.Size, s.Pixels, s.opaque) }

// Icon returns the picture that stands for a sprite in a legend, or nil.
func Icon(name string, large bool) Picture {
	pair, ok := Figures()[name]
	if !ok {
		pair = Ground()[name]
	}
	if large {
		return pair[1]
	}
	return pair[0]
}

// DrawIcon draws a sprite's picture in the middle of a canvas.
func DrawIcon(c canvas.Canvas, name string, large bool) {
	var sheet Sheet
	picture := Icon(name, large)
	sheet.Reset(c.Resolution(), theme.Colour{})
	corner := sheet.Size.Sub(picture.Size()).Div(2)
	if _, flat := Ground()[name]; flat { // it needs stone to lie on
		sheet.Paint(slices.Repeat(Picture{strings.Repeat("X", picture.Size().X)}, len(picture)), corner, Brush{Own: c.Theme.Wall.Lit(70).Paper})
	}
	sheet.Paint(picture, corner, Brush{Palette: c.Theme.Inks})
	sheet.Show(c)
}
