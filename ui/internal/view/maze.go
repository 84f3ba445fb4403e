package view

import (
	"image"
	"math"
	"time"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// glowSteps is how far the Guardian's glow reaches along the floor.
const glowSteps = 12

func (v *View) drawMaze(c canvas.Canvas, now time.Time) {
	player := v.state.Player()
	window := image.Pt((c.Width()+1)/2, c.Height())
	v.camera.follow(player.Tile, player.Floor, window, v.level.Size, v.state.TorchRadius()-1, c.Theme.Plain)
	v.camera.area = c.Area()
	shaken := v.camera
	shaken.corner.X += v.shake(now)
	guardian, chased := v.state.Guardian()
	if v.chased = chased; chased {
		v.glow.AimWithin(v.level.GridPoint(guardian.Place), glowSteps)
	}

	for y := range window.Y {
		for x := range window.X {
			place := v.tileAt(shaken.corner.Add(image.Pt(x, y)))
			c.Sprite(2*x, y, v.withEffects(c.Theme, v.ground(c.Theme, place), place, now))
		}
	}
	v.drawNeedle(c, shaken)
	for _, thing := range v.things(v.Revealed) {
		if thing.at.Floor == player.Floor {
			x, y := shaken.cell(thing.at.Tile)
			c.Sprite(x, y, thing.sprite(c.Theme))
		}
	}
}

// ground returns the look of a tile with nothing on it.
func (v *View) ground(t *theme.Theme, p levelgen.Place) theme.Sprite {
	if !v.knows(p) {
		return unexplored(t, p.Tile)
	}
	surface := v.surface(t, p)
	sprite, tint := surface.Remembered, 9
	if v.state.Visible(p) {
		sprite, tint = surface.Lit(reachPercent(p.Tile, v.state.Player().Tile, v.state.TorchRadius())), 22
	}
	if roomType, ok := v.rooms[p]; ok {
		decor := t.Rooms[roomType.String()]
		if sprite.Paper = sprite.Paper.Mix(decor.Paper, tint); scatter(p.Tile)%3 == 0 {
			sprite.Glyphs, sprite.Ink = decor.Glyphs, sprite.Ink.Mix(decor.Ink, tint)
		}
	}
	if feature, ok := v.featureOn(t, p); ok {
		look := feature.sprite(t)
		if !v.state.Visible(p) && look.Mark == "" {
			look.Ink, look.Paper = look.Ink.Mix(t.Colours.Void, 40), look.Paper.Mix(t.Colours.Void, 55)
		}
		return v.withOverlay(t, look, p)
	}
	return v.withOverlay(t, v.withGlow(t, sprite, p), p)
}

// surface gives a wall a face only toward floor that is known, or the face
// would tell what lies behind it.
func (v *View) surface(t *theme.Theme, p levelgen.Place) *theme.Surface {
	south := levelgen.Place{Floor: p.Floor, Tile: p.Tile.Add(image.Pt(0, 1))}
	switch {
	case v.state.Open(p):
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

func distance(a, b image.Point) float64 { return math.Hypot(float64(a.X-b.X), float64(a.Y-b.Y)) }

// unexplored strews a little rubble over the dark, so that the eye can tell
// when the camera moves.
func unexplored(t *theme.Theme, tile image.Point) theme.Sprite {
	sprite := theme.Sprite{Glyphs: "  ", Ink: t.Colours.Void, Paper: t.Colours.Void}
	if scatter(tile) == 0 && (tile.X+tile.Y)%2 == 0 {
		rubble := t.Sprite("rubble")
		sprite.Glyphs, sprite.Ink = rubble.Glyphs, rubble.Ink
	}
	return sprite
}

// scatter gives each tile a number below 32 that looks random.
func scatter(tile image.Point) uint32 {
	hash := uint32(tile.X*7919+tile.Y*104729) * 2654435761
	return (hash ^ hash>>15) * 2246822519 >> 27
}

// withGlow reddens the known floor near the Guardian.
func (v *View) withGlow(t *theme.Theme, sprite theme.Sprite, p levelgen.Place) theme.Sprite {
	steps, ok := v.glow.Distance(v.level.GridPoint(p))
	if !v.chased || !ok || steps >= glowSteps {
		return sprite
	}
	glow := t.Sprite("glow")
	return theme.Sprite{Glyphs: glow.Glyphs, Ink: glow.Ink, Paper: sprite.Paper.Mix(t.Colours.Glow, 60-steps/2*9)}
}

func (v *View) withOverlay(t *theme.Theme, sprite theme.Sprite, p levelgen.Place) theme.Sprite {
	if v.Overlay == nil {
		return sprite
	}
	mark, ok := v.Overlay(v.level.GridPoint(p))
	if !ok {
		return sprite
	}
	ink := t.Colours.Overlay[mark.Group%len(t.Colours.Overlay)]
	return theme.Sprite{Glyphs: mark.Text, Ink: ink, Paper: t.Colours.Void.Mix(ink, 18)}
}
