package view

import (
	"image"
	"iter"

	"mythmaze/levelgen"
)

// A tile is what the view knows of one beyond the rules.
type tile struct {
	room    *levelgen.Room // whose bounds it lies in, or nil
	pillar  bool
	hall    bool // its room has pillars
	trodden bool
	// guessed is set for a hall that the player has been in, and its walls. Its pillars
	// cast so many shadows that what was seen of it would not look like a room.
	guessed bool
}

func survey(level *levelgen.Level) []tile {
	tiles := make([]tile, level.Size.X*level.Size.Y*len(level.Floors))
	for i, floor := range level.Floors {
		for n, room := range floor.Rooms {
			hall := false
			for p := range placesIn(i, room.Bounds) {
				t := &tiles[index(level, p)]
				t.room, t.pillar = &floor.Rooms[n], isPillar(level, p)
				hall = hall || t.pillar
			}
			for p := range placesIn(i, room.Bounds) {
				tiles[index(level, p)].hall = hall
			}
		}
	}
	return tiles
}

func index(level *levelgen.Level, p levelgen.Place) int {
	return (p.Floor*level.Size.Y+p.Tile.Y)*level.Size.X + p.Tile.X
}

func placesIn(floor int, r image.Rectangle) iter.Seq[levelgen.Place] {
	return func(yield func(levelgen.Place) bool) {
		for i := 0; i < r.Dx()*r.Dy() && yield(levelgen.Place{Floor: floor, Tile: r.Min.Add(image.Pt(i%r.Dx(), i/r.Dx()))}); {
			i++
		}
	}
}

func around(p levelgen.Place) iter.Seq[levelgen.Place] {
	return placesIn(p.Floor, image.Rectangle{Min: p.Tile, Max: p.Tile.Add(image.Pt(1, 1))}.Inset(-1))
}

func isPillar(level *levelgen.Level, p levelgen.Place) bool {
	for q := range around(p) {
		if level.Open(q) == (q == p) {
			return false
		}
	}
	return true
}

// floorOrWall reports whether a tile is open, or touches one that is.
func floorOrWall(level *levelgen.Level, p levelgen.Place) bool {
	for q := range around(p) {
		if level.Open(q) {
			return true
		}
	}
	return false
}

// tile returns the zero value outside the level.
func (v *View) tile(p levelgen.Place) tile {
	if !p.Tile.In(image.Rectangle{Max: v.level.Size}) {
		return tile{}
	}
	return v.tiles[index(v.level, p)]
}

// tread notes that the player stands where they do.
func (v *View) tread() {
	player := v.state.Player()
	t := &v.tiles[index(v.level, player)]
	if t.trodden = true; !t.hall {
		return
	}
	for p := range placesIn(player.Floor, t.room.Bounds.Inset(-1)) {
		if floorOrWall(v.level, p) {
			v.tiles[index(v.level, p)].guessed = true
		}
	}
}

// knows reports whether a tile is to be shown. With the fog lifted, that is all
// floor and the walls round it.
func (v *View) knows(p levelgen.Place) bool {
	return v.state.Seen(p) || v.tile(p).guessed || v.Revealed && floorOrWall(v.level, p)
}

// light says whether the torch shows on a tile. A pillar's shadow is only a dimmer light.
func (v *View) light(p levelgen.Place) (lit, shaded bool) {
	if v.state.Visible(p) {
		return true, false
	}
	player := v.state.Player()
	here := v.tile(player)
	shaded = here.hall && p.Tile.In(here.room.Bounds.Inset(-1)) && distance(p.Tile, player.Tile) < float64(v.state.TorchRadius())
	return shaded, shaded
}
