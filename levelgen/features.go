package levelgen

import (
	"image"
	"slices"

	"mythmaze/ai"
	"mythmaze/levelgen/internal/dice"
)

// layings are the ways in which an omen's features are laid on a floor. The rule
// table explains them.
var layings = map[string]func(*layer){
	"pools": (*layer).pools, "corridors": (*layer).corridors, "loops": (*layer).loops,
	"rooms": (*layer).rooms, "pairs": (*layer).pairs, "trail": (*layer).trail, "key": (*layer).key,
}

var east, south = image.Pt(1, 0), image.Pt(0, 1)

// A layer lays the features of one omen, a floor at a time.
type layer struct {
	level *Level
	field *ai.FlowField
	dice  *dice.Dice
	floor int

	kind          string
	size, percent int
	taken         map[Place]bool
}

func newLayer(level *Level, field *ai.FlowField, d *dice.Dice, omen omenRules) *layer {
	l := &layer{level: level, field: field, dice: d, kind: omen.Feature.Kind, size: omen.Feature.Size, percent: omen.Feature.Percent, taken: map[Place]bool{}}
	for _, p := range slices.Concat([]Place{level.Start, level.Exit}, level.Keys, level.Altars) {
		l.taken[p] = true
	}
	for _, pair := range level.Teleporters {
		l.taken[pair[0]], l.taken[pair[1]] = true, true
	}
	for _, find := range level.Finds {
		l.taken[find.Place] = true
	}
	return l
}

func (l *layer) open(tile image.Point) bool { return l.level.Open(Place{l.floor, tile}) }

func (l *layer) point(tile image.Point) image.Point { return l.level.GridPoint(Place{l.floor, tile}) }

// lay reports whether the tile was free.
func (l *layer) lay(tile, way image.Point, group int) bool {
	p := Place{l.floor, tile}
	if l.taken[p] || !l.open(tile) {
		return false
	}
	l.taken[p], l.level.Features = true, append(l.level.Features, Feature{l.kind, p, way, group})
	return true
}

func (l *layer) pools() {
	tiles := slices.DeleteFunc(slices.Collect(pointsIn(image.Rectangle{Max: l.level.Size})), func(p image.Point) bool { return !l.open(p) })
	dice.Shuffle(l.dice, tiles)
	left, radius := len(tiles)*l.percent/100, l.size/2
	for _, spring := range tiles {
		if left <= 0 {
			return
		}
		l.field.AimWithin(l.point(spring), l.size*2/3)
		for p := range l.field.Tiles() {
			place := l.level.PlaceAt(p)
			if d := place.Tile.Sub(spring); place.Floor == l.floor && d.X*d.X+d.Y*d.Y <= radius*radius+1 && l.lay(place.Tile, image.Point{}, 0) {
				left--
			}
		}
	}
}

// A stretch is a straight piece of corridor with rock on both sides.
type stretch struct {
	first, way image.Point
	length     int
}

func (s stretch) at(i int) image.Point { return s.first.Add(s.way.Mul(i)) }

// stretches returns those of the floor in a random order.
func (l *layer) stretches() (all []stretch) {
	for _, way := range []image.Point{east, south} {
		side := image.Pt(way.Y, way.X)
		narrow := func(p image.Point) bool {
			return l.open(p) && !l.open(p.Add(side)) && !l.open(p.Sub(side)) &&
				!slices.ContainsFunc(l.level.Floors[l.floor].Rooms, func(r Room) bool { return p.In(r.Bounds) })
		}
		for p := range pointsIn(image.Rectangle{Max: l.level.Size}) {
			if s := (stretch{p, way, 0}); narrow(p) && !narrow(p.Sub(way)) {
				for narrow(s.at(s.length)) {
					s.length++
				}
				all = append(all, s)
			}
		}
	}
	dice.Shuffle(l.dice, all)
	return all
}

func (l *layer) corridors() {
	long := slices.DeleteFunc(l.stretches(), func(s stretch) bool { return s.length < l.size })
	for _, s := range long[:ceilPercent(len(long), l.percent)] {
		way := s.way
		if l.dice.Flip() {
			way = way.Mul(-1)
		}
		for i := range s.length {
			l.lay(s.at(i), way, 0)
		}
	}
}

func (l *layer) trail() {
	for _, s := range l.stretches() {
		for i := range s.length {
			if l.dice.Chance(l.percent) {
				l.lay(s.at(i), image.Point{}, 0)
			}
		}
	}
}

// loops keeps a grid for each group with all of that group shut, and adds a tile
// only while its two sides are still joined on this floor.
func (l *layer) loops() {
	var shut []*ai.Grid
	var finders []*ai.Pathfinder
	for group := range l.size {
		shut = append(shut, ai.NewGrid(l.level.Size.X, l.level.Size.Y))
		for p := range pointsIn(shut[group].Bounds()) {
			shut[group].SetOpen(p, l.open(p))
		}
		finders = append(finders, ai.NewPathfinder(shut[group]))
	}
	for i, s := range l.stretches() {
		group, middle := i%l.size, s.at(s.length/2)
		shut[group].SetOpen(middle, false)
		wayRound := finders[group].Path(middle.Add(s.way), middle.Sub(s.way)) != nil
		if !wayRound || !l.dice.Chance(l.percent) || !l.lay(middle, s.way, group) {
			shut[group].SetOpen(middle, true)
		}
	}
}

// spots returns a tile near the heart of each room but the start's, in a random
// order. A heart's column is always open.
func (l *layer) spots() (tiles []image.Point) {
	for _, room := range l.level.Floors[l.floor].Rooms {
		if spot := room.Heart.Sub(south.Mul(2)); (Place{l.floor, room.Heart}) != l.level.Start && l.open(spot) {
			tiles = append(tiles, spot)
		}
	}
	dice.Shuffle(l.dice, tiles)
	return tiles
}

func (l *layer) rooms() {
	spots := l.spots()
	for _, spot := range spots[:ceilPercent(len(spots), l.percent)] {
		l.lay(spot, image.Point{}, 0)
	}
}

// pairs joins each spot to the first that is far enough, or else to the farthest.
func (l *layer) pairs() {
	const most = 9 // a floor, so that a digit tells them apart
	spots := l.spots()
	for n := range min(most, max(2, ceilPercent(len(spots), l.percent)/2), len(spots)/2) {
		l.field.Aim(l.point(spots[0]))
		best, bestSteps := 1, 0
		for i, spot := range spots {
			if steps, _ := l.field.Distance(l.point(spot)); min(steps, l.size) > bestSteps {
				best, bestSteps = i, min(steps, l.size)
			}
		}
		l.lay(spots[0], image.Point{}, l.floor*most+n)
		l.lay(spots[best], image.Point{}, l.floor*most+n)
		spots = slices.Delete(spots, best, best+1)[1:]
	}
}

// key takes the middle one of a par walk, which is seldom the last that is found.
func (l *layer) key() {
	if key := l.level.Keys[(len(l.level.Keys)-1)/2]; key.Floor == l.floor {
		l.level.Features = append(l.level.Features, Feature{Kind: l.kind, Place: key})
	}
}
