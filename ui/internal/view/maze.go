package view

import (
	"image"
	"time"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// drawMaze draws it at two characters a tile.
func (v *View) drawMaze(c canvas.Canvas, now time.Time) {
	player := v.state.Player()
	window := image.Pt((c.Width()+1)/2, c.Height())
	v.camera.follow(player.Tile, player.Floor, 0, window, v.level.Size, v.state.TorchRadius()-1, c.Theme.Plain)
	v.camera.area = c.Area()
	shaken := v.camera
	shaken.corner.X += v.shake(now)

	for y := range window.Y {
		for x := range window.X {
			place := v.tileAt(shaken.corner.Add(image.Pt(x, y)))
			c.Sprite(2*x, y, v.withEffects(c.Theme, v.smallTile(c.Theme, place), place, now))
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

func (v *View) smallTile(t *theme.Theme, p levelgen.Place) theme.Sprite {
	if !v.knows(p) {
		return unexplored(t, p.Tile)
	}
	lit, shaded := v.light(p)
	reach := unlit
	if lit {
		reach = shade(reachPercent(p.Tile, v.state.Player().Tile, v.state.TorchRadius()), shaded)
	}
	sprite := v.ground(t, p, reach)
	if v.tile(p).pillar {
		sprite.Glyphs, sprite.Ink = t.Sprite("pillar").Glyphs, lighted(&t.Wall, reach).Paper.Unless(t.Plain, sprite.Ink)
	} else if feature, ok := v.featureOn(t, p); ok {
		if sprite = feature.sprite(t); !lit && sprite.Charted == 0 {
			sprite.Ink, sprite.Paper = sprite.Ink.Mix(t.Colours.Void, 40), sprite.Paper.Mix(t.Colours.Void, 55)
		}
	}
	return v.withOverlay(t, sprite, p)
}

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
