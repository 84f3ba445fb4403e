package view

import (
	"image"
	"math"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/theme"
)

// glowSteps is how far the Guardian's glow reaches along the floor.
const glowSteps = 12

// unlit stands for the torch's reach on a tile that is only remembered.
const unlit = -1

func shade(reach int, shaded bool) int {
	if shaded {
		return min(99, reach+20)
	}
	return reach
}

func lighted(surface *theme.Surface, reach int) theme.Sprite {
	if reach == unlit {
		return surface.Remembered
	}
	return surface.Lit(reach)
}

// ground returns the look of a known tile with nothing on it, at a share of the torch's reach.
func (v *View) ground(t *theme.Theme, p levelgen.Place, reach int) theme.Sprite {
	surface := v.surface(t, p)
	sprite, tint := lighted(surface, reach), 22
	if reach == unlit {
		tint = 9
	}
	if room := v.tile(p).room; room != nil && room.Type != levelgen.Plain && surface == &t.Floor {
		decor := t.Rooms[room.Type.String()]
		if sprite.Paper = sprite.Paper.Mix(decor.Paper, tint); isStrewn(p.Tile) {
			sprite.Glyphs, sprite.Ink = decor.Glyphs, sprite.Ink.Mix(decor.Ink, tint)
		}
	}
	return v.withGlow(t, sprite, p)
}

// isStrewn says which tiles of a room with a purpose show its pattern.
func isStrewn(tile image.Point) bool { return scatter(tile)%4 == 0 }

// surface gives a wall a face only toward floor that is known, or the face
// would tell what lies behind it.
func (v *View) surface(t *theme.Theme, p levelgen.Place) *theme.Surface {
	south := levelgen.Place{Floor: p.Floor, Tile: p.Tile.Add(image.Pt(0, 1))}
	switch {
	case v.state.Open(p) || v.tile(p).pillar:
		return &t.Floor
	case v.state.Open(south) && v.knows(south):
		return &t.Face
	}
	return &t.Wall
}

// reachPercent returns how far a tile is from a torch, as a share of its reach.
func reachPercent(tile, torch image.Point, radius int) int {
	return min(99, int(100*distance(tile, torch)/(float64(radius)+0.6)))
}

func distance(a, b image.Point) float64 {
	d := a.Sub(b)
	return math.Sqrt(float64(d.X*d.X + d.Y*d.Y))
}

// withGlow reddens the known floor near the Guardian.
func (v *View) withGlow(t *theme.Theme, sprite theme.Sprite, p levelgen.Place) theme.Sprite {
	if !v.chased {
		return sprite
	}
	if v.tile(p).pillar {
		p.Tile.X++
	}
	steps, ok := v.glow.Distance(v.level.GridPoint(p))
	if !ok || steps >= glowSteps {
		return sprite
	}
	glow := t.Sprite("glow")
	return theme.Sprite{Glyphs: glow.Glyphs, Ink: glow.Ink, Paper: sprite.Paper.Mix(t.Colours.Glow, 60-steps/2*9)}
}
