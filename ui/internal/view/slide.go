package view

import (
	"image"
	"math"
	"time"

	"mythmaze/levelgen"
)

// slideLength is that of a step, so a walk is one unbroken movement.
const slideLength = 100 * time.Millisecond

// The IDs of the things that slide. A creature's is its own, after these.
const (
	playerID = 1 + iota
	guardianID
	ghostID
	firstCreatureID
)

// A slide is a thing on its way from where it was drawn to the tile that it is on. It
// runs on the wall clock, and so also in turn-based play.
type slide struct {
	from     [2]float64 // in tiles
	to       levelgen.Place
	start    time.Time
	westward bool
}

func (s *slide) at(now time.Time) (x, y float64) {
	left := max(0, 1-float64(now.Sub(s.start))/float64(slideLength))
	x, y = float64(s.to.Tile.X), float64(s.to.Tile.Y)
	return x + (s.from[0]-x)*left, y + (s.from[1]-y)*left
}

// slid returns the top left pixel of the tile that a thing seems to be on.
func (v *View) slid(t thing, pixels int, now time.Time) image.Point {
	if t.id == 0 {
		return t.at.Tile.Mul(pixels)
	}
	s := v.slides[t.id]
	if s == nil {
		s = &slide{to: t.at}
		v.slides[t.id] = s
	}
	if s.to != t.at {
		const headStart = 20 * time.Millisecond // so that the very first frame answers a key
		next := slide{to: t.at, westward: t.at.Tile.X < s.to.Tile.X || t.at.Tile.X == s.to.Tile.X && s.westward}
		if next.from[0], next.from[1] = s.at(now); !v.Still && s.to.Floor == t.at.Floor && distance(s.to.Tile, t.at.Tile) <= 3 {
			next.start = now.Add(-headStart)
		}
		*s = next
	}
	v.sliding = v.sliding || now.Sub(s.start) < slideLength
	x, y := s.at(now)
	return image.Pt(int(math.Round(x*float64(pixels))), int(math.Round(y*float64(pixels))))
}
