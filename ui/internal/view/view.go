// Package view draws a level in play: the torchlit maze, the bars above and
// below it, the minimap, and the passing effects. It reads a game state and
// never changes one.
package view

import (
	"image"
	"time"

	"mythmaze/ai"
	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
)

// A View is what the screen remembers of one level.
type View struct {
	state *game.State
	level *levelgen.Level

	camera  camera
	effects []effect
	message message
	trail   map[levelgen.Place]bool
	rooms   map[levelgen.Place]levelgen.RoomType // of each floor tile in a room that is not plain
	// glow is rooted at the Guardian. Light that spreads by walking distance
	// comes round corners, and not through walls.
	glow *ai.FlowField
}

// New returns a view of a level that has just begun.
func New(state *game.State) *View {
	level := state.Level()
	return &View{
		state: state,
		level: level,
		trail: map[levelgen.Place]bool{state.Player(): true},
		rooms: roomTypes(level),
		glow:  ai.NewFlowField(level.Grid()),
	}
}

func roomTypes(level *levelgen.Level) map[levelgen.Place]levelgen.RoomType {
	types := map[levelgen.Place]levelgen.RoomType{}
	for i, floor := range level.Floors {
		for _, room := range floor.Rooms {
			for n := range room.Bounds.Dx() * room.Bounds.Dy() {
				p := levelgen.Place{Floor: i, Tile: room.Bounds.Min.Add(image.Pt(n%room.Bounds.Dx(), n/room.Bounds.Dx()))}
				if room.Type != levelgen.Plain && level.Open(p) {
					types[p] = room.Type
				}
			}
		}
	}
	return types
}

// Draw fills the canvas. Hints are marked text for the bottom bar, the most
// useful first.
func (v *View) Draw(c canvas.Canvas, now time.Time, hints ...string) {
	v.expireEffects(now)
	body := v.DrawBars(c, hints...)
	if width := sidebarWidth(body); width > 0 {
		v.drawSidebar(body.Part(body.Width()-width, 0, width, body.Height()))
		body = body.Part(0, 0, body.Width()-width, body.Height())
	}
	v.drawMaze(body, now)
	v.drawBanner(body)
}

// tileAt returns the place of a tile on the player's floor.
func (v *View) tileAt(tile image.Point) levelgen.Place {
	return levelgen.Place{Floor: v.state.Player().Floor, Tile: tile}
}
