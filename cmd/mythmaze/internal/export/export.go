// Package export writes levels as text, JSON and PNG.
package export

import (
	"image"
	"strings"

	"mythmaze/levelgen"
)

const (
	rock    = '#'
	open    = '.'
	start   = 'S'
	exit    = 'E'
	key     = 'k'
	gold    = '$'
	item    = '!'
	altar   = 'A'
	crack   = '%'
	feature = '~'
)

// rows draws a floor with one character a tile. Marks go on top of the terrain.
func rows(l *levelgen.Level, floor int, marks map[levelgen.Place]byte) []string {
	lines := make([]string, l.Size.Y)
	for y := range lines {
		var row strings.Builder
		for x := range l.Size.X {
			place := levelgen.Place{Floor: floor, Tile: image.Pt(x, y)}
			switch mark, marked := marks[place]; {
			case marked:
				row.WriteByte(mark)
			case l.Open(place):
				row.WriteByte(open)
			default:
				row.WriteByte(rock)
			}
		}
		lines[y] = row.String()
	}
	return lines
}

// marks gives each object its character. Both ends of a teleporter pair carry
// the pair's number.
func marksOf(l *levelgen.Level) map[levelgen.Place]byte {
	marks := map[levelgen.Place]byte{l.Start: start, l.Exit: exit}
	for _, f := range l.Features {
		if marks[f.Place] = feature; f.Kind == levelgen.Crack {
			marks[f.Place] = crack
		}
	}
	for _, place := range l.Keys {
		marks[place] = key
	}
	for _, find := range l.Finds {
		if marks[find.Place] = item; find.Item == levelgen.Gold {
			marks[find.Place] = gold
		}
	}
	for _, place := range l.Altars {
		marks[place] = altar
	}
	for i, pair := range l.Teleporters {
		marks[pair[0]], marks[pair[1]] = '1'+byte(i), '1'+byte(i)
	}
	return marks
}
