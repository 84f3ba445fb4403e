package view

import (
	"image"
	"time"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/art"
	"mythmaze/ui/internal/theme"
)

// A stone holds the colours of a pattern of the ground, in one light.
type stone struct{ plain, lighter, darker, ink theme.Colour }

func stoneOf(s theme.Sprite) stone {
	return stone{s.Paper, s.Paper.Scaled(114), s.Paper.Scaled(80), s.Ink}
}

// of returns the colour of a letter, and false for a clear one.
func (s *stone) of(letter byte, palette *theme.Inks) (theme.Colour, bool) {
	switch letter {
	case '0':
		return s.plain, true
	case '+':
		return s.lighter, true
	case '-':
		return s.darker, true
	case '=':
		return s.ink, true
	}
	return palette[letter], letter != art.Clear
}

// pattern returns a picture of the ground, and how many pixels of a tile make one of it.
func pattern(pair [2]art.Picture, pixels int) (art.Picture, int) {
	if pixels%6 == 0 {
		return pair[1], pixels / 6
	}
	return pair[0], pixels / 4
}

// paintPattern fills a tile with its part of a pattern.
func paintPattern(sheet *art.Sheet, picture art.Picture, tile, corner image.Point, pixels int, palette *theme.Inks, colours stone) {
	grain := 1 + pixels/8
	for i := range pixels * pixels {
		x, y := i%pixels, i/pixels
		row := picture[(tile.Y*pixels+y)/grain%len(picture)]
		if colour, ok := colours.of(row[(tile.X*pixels+x)/grain%len(row)], palette); ok && sheet.At(corner.X+x, corner.Y+y) != nil {
			*sheet.At(corner.X+x, corner.Y+y) = colour
		}
	}
}

// paintGround lights each pixel by its own distance, so the light is round and slides
// with the torch. It keeps to the theme's few bands all the same. What is only remembered
// has no texture but on the faces of walls, which keeps a scrolling picture cheap to send.
func (v *View) paintGround(t *theme.Theme, p levelgen.Place, corner, torch image.Point, pixels int, now time.Time) {
	const bands = 6
	lit, shaded := v.light(p)
	picture, grain := pattern(art.Ground()[v.patternName(t, p)], pixels)
	look := func(reach int) stone {
		sprite := v.withEffects(t, v.ground(t, p, reach), p, now)
		if v.state.Open(p) { // a pattern on the floor must not pass for a thing
			sprite.Ink = sprite.Ink.Mix(sprite.Paper, 65)
		}
		return stoneOf(sprite)
	}
	var stones [bands]stone
	if !lit {
		if stones[0] = look(unlit); v.surface(t, p) != &t.Face {
			stones[0].lighter, stones[0].darker = stones[0].plain, stones[0].plain
		}
	}
	perPixel := 100 / (float64(pixels) * (float64(v.state.TorchRadius()) + 0.6))
	for y := range pixels {
		row := picture[(p.Tile.Y*pixels+y)/grain%len(picture)]
		for x := range pixels {
			pixel, band := v.sheet.At(corner.X+x, corner.Y+y), 0
			if pixel == nil {
				continue
			}
			if lit {
				reach := shade(min(99, int(perPixel*distance(corner.Add(image.Pt(x, y)), torch))), shaded)
				if band = reach * bands / 100; !stones[band].plain.Valid() {
					stones[band] = look((100*band + 50) / bands)
				}
			}
			*pixel, _ = stones[band].of(row[(p.Tile.X*pixels+x)/grain%len(row)], t.Inks)
		}
	}
	if v.tile(p).pillar {
		reach := unlit
		if lit {
			reach = reachPercent(p.Tile, v.state.Player().Tile, v.state.TorchRadius())
		}
		picture, _ = pattern(art.Ground()["pillar"], pixels)
		paintPattern(&v.sheet, picture, p.Tile, corner, pixels, t.Inks, stoneOf(lighted(&t.Face, reach)))
	}
}

var roomPatterns = [...]string{levelgen.Plain: "floor", levelgen.Treasure: "treasure", levelgen.Monsters: "monsters", levelgen.Altar: "altar-floor"}

func (v *View) patternName(t *theme.Theme, p levelgen.Place) string {
	switch surface, room := v.surface(t, p), v.tile(p).room; {
	case surface == &t.Wall:
		return "wall"
	case surface == &t.Face:
		return "face"
	case room != nil && isStrewn(p.Tile):
		return roomPatterns[room.Type]
	}
	return "floor"
}
