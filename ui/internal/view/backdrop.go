package view

import (
	"image"

	"mythmaze/ai"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

const backdropTorch = 7 // tiles

// A Backdrop is a maze that lies still behind the menus, with a torch in every
// few rooms.
type Backdrop struct {
	level *levelgen.Level
	reach map[image.Point]int // of the nearest torch, in percent
}

// NewBackdrop lights the first floor of a level.
func NewBackdrop(level *levelgen.Level) *Backdrop {
	b := &Backdrop{level: level, reach: map[image.Point]int{}}
	sight := ai.NewFieldOfView(level.Grid())
	for i, room := range level.Floors[0].Rooms {
		if i%3 != 0 {
			continue
		}
		for _, tile := range sight.Look(room.Heart, backdropTorch) {
			reach := reachPercent(tile, room.Heart, backdropTorch)
			if old, lit := b.reach[tile]; !lit || reach < old {
				b.reach[tile] = reach
			}
		}
	}
	return b
}

// Draw fills the canvas at a pixel a tile, and fades to the dark round a
// clearing of so many columns in the middle. On a phone, which has no room beside
// that, the clearing is so many rows.
func (b *Backdrop) Draw(c canvas.Canvas, clearing int) {
	t := c.Theme
	if t.Plain {
		return
	}
	period := image.Rectangle{Max: b.level.Size.Sub(image.Pt(1, 1))}
	const phoneClearing = 26
	for y := range c.Height() {
		for x := range c.Width() {
			beyond := max(x+1-c.Width()/2, c.Width()/2-x) - clearing/2
			if c.Width() <= clearing {
				beyond = 2 * (max(y+1-c.Height()/2, c.Height()/2-y) - phoneClearing/2)
			}
			pixel := func(y int) theme.Colour {
				return b.colour(t, image.Pt(x, y).Mod(period)).Mix(t.Colours.Void, max(20, 100-16*(beyond/2)))
			}
			if beyond > 0 {
				c.Pixels(x, y, pixel(2*y), pixel(2*y+1))
			}
		}
	}
}

func (b *Backdrop) colour(t *theme.Theme, tile image.Point) theme.Colour {
	surface := &t.Wall
	if b.level.Open(levelgen.Place{Tile: tile}) {
		surface = &t.Floor
	}
	if reach, lit := b.reach[tile]; lit {
		return surface.Lit(reach).Paper
	}
	if floorOrWall(b.level, levelgen.Place{Tile: tile}) {
		return surface.Remembered.Paper
	}
	return t.Colours.Void
}
