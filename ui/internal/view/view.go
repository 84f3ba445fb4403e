// Package view draws a level in play: the torchlit maze, the bars above and
// below it, the minimap, and the passing effects. It reads a game state and
// never changes one.
package view

import (
	"image"
	"time"

	"mythmaze/ai"
	"mythmaze/ai/overlay"
	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// A View is what the screen remembers of one level. Its owner sets the exported
// fields as it likes between frames.
type View struct {
	// Still leaves out shaking, ripples and flicker.
	Still bool
	// Bare leaves out the sidebar, for a card to lie on the maze.
	Bare bool
	// Revealed lifts the fog.
	Revealed bool
	// Overlay, if not nil, is laid over the floor.
	Overlay overlay.Overlay
	// Route is a way to mark, on the level's grid.
	Route []image.Point
	// Targets are the tiles that a turn would lead to.
	Targets []image.Point
	// Ghost, if not nil, is where a rival is.
	Ghost *levelgen.Place
	// Slots holds the key of each item slot.
	Slots string
	// Facts are more lines for the sidebar.
	Facts [][2]string
	// Met holds what has been explained already. With nil, nothing is explained.
	Met map[string]bool

	state *game.State
	level *levelgen.Level

	camera    camera
	effects   []effect
	message   message
	tip       tip
	last      levelgen.Place // of the player
	northward bool           // the last step
	trail     map[levelgen.Place]bool
	rooms     map[levelgen.Place]levelgen.RoomType // of each floor tile in a room that is not plain
	// glow is rooted at the Guardian. Light that spreads by walking distance
	// comes round corners, and not through walls.
	glow   *ai.FlowField
	chased bool // so that there is a glow

	thingBuffer []thing
	pathBuffer  []image.Point

	// realm is the theme at this depth, as long as the theme is still base.
	base, realm *theme.Theme
}

// New returns a view of a level.
func New(state *game.State) *View {
	level := state.Level()
	v := &View{
		Slots: "123456",
		state: state,
		level: level,
		trail: map[levelgen.Place]bool{state.Player(): true},
		rooms: roomTypes(level),
		glow:  ai.NewFlowField(level.Grid()),
	}
	if level.Omen.Name != "" || level.Finale {
		v.tip = tip{until: tipTicks, urgent: true}
	}
	return v
}

// Follow goes on with another state of the same level, as after a rewind.
func (v *View) Follow(state *game.State) {
	v.state = state
	clear(v.trail)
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

var realmNames = [...]string{"the Catacombs", "the Drowned Halls", "the Crystal Deep", "the Forge"}

func realmOf(depth int) int { return (depth - 1) / 2 % len(realmNames) }

// Realm names the part of the maze in which a level lies.
func Realm(depth int) string { return realmNames[realmOf(depth)] }

// Draw fills the canvas. Hints are marked text for the bottom bar, the most
// useful first.
func (v *View) Draw(c canvas.Canvas, now time.Time, hints ...string) {
	if v.base != c.Theme {
		v.base, v.realm = c.Theme, c.Theme.In(realmOf(v.level.Code.Depth))
	}
	c.Theme = v.realm
	v.expireEffects(now)
	body := v.DrawBars(c, hints...)
	width := sidebarWidth(body)
	if v.Bare {
		v.drawMaze(body, now)
		return
	}
	maze := body.Part(0, 0, body.Width()-width, body.Height())
	v.drawMaze(maze, now)
	if width > 0 {
		v.drawSidebar(body.Part(maze.Width(), 0, width, body.Height()))
	} else {
		v.drawPocket(maze)
	}
	v.drawTip(maze)
	v.drawBanner(maze)
}

// PlaceAt returns the tile under a cell of the screen, if the maze is drawn there.
func (v *View) PlaceAt(cell image.Point) (levelgen.Place, bool) {
	p := cell.Sub(v.camera.area.Min)
	return v.tileAt(v.camera.corner.Add(image.Pt(p.X/2, p.Y))), cell.In(v.camera.area)
}

// tileAt returns the place of a tile on the player's floor.
func (v *View) tileAt(tile image.Point) levelgen.Place {
	return levelgen.Place{Floor: v.state.Player().Floor, Tile: tile}
}

// knows reports whether a tile is to be shown. With the fog lifted, that is all
// floor and the walls round it.
func (v *View) knows(p levelgen.Place) bool {
	return v.Revealed && floorOrWall(v.level, p) || v.state.Seen(p)
}

// floorOrWall reports whether a tile is open, or touches one that is.
func floorOrWall(level *levelgen.Level, p levelgen.Place) bool {
	for i := range 9 {
		if level.Open(levelgen.Place{Floor: p.Floor, Tile: p.Tile.Add(image.Pt(i%3-1, i/3-1))}) {
			return true
		}
	}
	return false
}
