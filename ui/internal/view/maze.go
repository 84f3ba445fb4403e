package view

import (
	"image"
	"math"
	"slices"
	"strconv"
	"time"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// glowSteps is how far the Guardian's glow reaches along the floor.
const glowSteps = 12

func (v *View) drawMaze(c canvas.Canvas, now time.Time) {
	player := v.state.Player()
	window := image.Pt(c.Width()/2, c.Height())
	v.camera.follow(player.Tile, player.Floor, window, v.level.Size, v.state.TorchRadius())
	shaken := v.camera
	shaken.corner.X += v.shake(now)
	if guardian, awake := v.state.Guardian(); awake {
		v.glow.Aim(v.level.GridPoint(guardian.Place))
	}

	for y := range window.Y {
		for x := range window.X {
			place := v.tileAt(shaken.corner.Add(image.Pt(x, y)))
			c.Sprite(2*x, y, v.withEffects(c.Theme, v.ground(c.Theme, place), place, now))
		}
	}
	v.drawNeedle(c, shaken)
	for _, thing := range v.things(c.Theme, false) {
		if thing.at.Floor == player.Floor {
			x, y := shaken.cell(thing.at.Tile)
			c.Sprite(x, y, thing.sprite)
		}
	}
}

// ground returns the look of a tile with nothing on it.
func (v *View) ground(t *theme.Theme, p levelgen.Place) theme.Sprite {
	if !v.state.Seen(p) {
		return v.withGlow(t, unexplored(t, p.Tile), p)
	}
	surface := v.surface(t, p)
	sprite, tint := surface.Remembered, 9
	if v.state.Visible(p) {
		sprite, tint = surface.Lit(reachPercent(p.Tile, v.state.Player().Tile, v.state.TorchRadius())), 22
	}
	if roomType, ok := v.rooms[p]; ok && sprite.Glyphs != "  " {
		decor := t.Rooms[roomType.String()]
		sprite = theme.Sprite{Glyphs: decor.Glyphs, Ink: sprite.Ink.Mix(decor.Ink, tint), Paper: sprite.Paper.Mix(decor.Paper, tint)}
	}
	return v.withGlow(t, sprite, p)
}

// surface gives a wall a face only toward floor that is known, or the face
// would tell what lies behind it.
func (v *View) surface(t *theme.Theme, p levelgen.Place) *theme.Surface {
	south := levelgen.Place{Floor: p.Floor, Tile: p.Tile.Add(image.Pt(0, 1))}
	switch {
	case v.level.Open(p):
		return &t.Floor
	case v.level.Open(south) && v.state.Seen(south):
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
	if hash := uint32(tile.X*7919+tile.Y*104729) * 2654435761; (hash^hash>>15)*2246822519>>27 == 0 {
		rubble := t.Sprite("rubble")
		sprite.Glyphs, sprite.Ink = rubble.Glyphs, rubble.Ink
	}
	return sprite
}

// withGlow reddens the known floor near the Guardian.
func (v *View) withGlow(t *theme.Theme, sprite theme.Sprite, p levelgen.Place) theme.Sprite {
	if _, awake := v.state.Guardian(); !awake || !v.state.Seen(p) {
		return sprite
	}
	steps, ok := v.glow.Distance(v.level.GridPoint(p))
	if !ok || steps >= glowSteps {
		return sprite
	}
	glow := t.Sprite("glow")
	return theme.Sprite{Glyphs: glow.Glyphs, Ink: glow.Ink, Paper: sprite.Paper.Mix(t.Colours.Glow, 65-steps/2*10)}
}

// A thing is something that stands on a tile.
type thing struct {
	at     levelgen.Place
	sprite theme.Sprite
}

// colour is the one that stands for the thing on a minimap.
func (t thing) colour() theme.Colour {
	return t.sprite.Ink.Unless(t.sprite.Filled, t.sprite.Paper)
}

// things lists what the player knows of, or else all there is. Later ones hide
// earlier ones.
func (v *View) things(t *theme.Theme, all bool) []thing {
	things := []thing{{v.level.Exit, v.exitSprite(t)}}
	for _, pair := range v.level.Teleporters {
		things = append(things, thing{pair[0], teleporterSprite(t, pair[0], pair[1])}, thing{pair[1], teleporterSprite(t, pair[1], pair[0])})
	}
	for _, key := range v.state.KeysLeft() {
		things = append(things, thing{key, t.Sprite("key")})
	}
	things = slices.DeleteFunc(things, func(t thing) bool { return !all && !v.state.Seen(t.at) })

	player := "player"
	if v.state.Ticks()/(game.TicksPerSecond/3)%2 == 1 {
		player = "flicker"
	}
	things = append(things, thing{v.state.Player(), t.Sprite(player)})
	// The Guardian burns, and so shows even in the dark.
	if guardian, awake := v.state.Guardian(); awake && guardian.Rising {
		things = append(things, thing{guardian.Place, t.Sprite("rising")})
	} else if awake {
		things = append(things, thing{guardian.Place, t.Sprite("guardian")})
	}
	return things
}

func (v *View) exitSprite(t *theme.Theme) theme.Sprite {
	if len(v.state.KeysLeft()) > 0 {
		return t.Sprite("gate")
	}
	return t.Sprite("exit")
}

func teleporterSprite(t *theme.Theme, from, to levelgen.Place) theme.Sprite {
	sprite := t.Sprite("down")
	if to.Floor < from.Floor {
		sprite = t.Sprite("up")
	}
	sprite.Glyphs += strconv.Itoa(to.Floor + 1)
	return sprite
}
