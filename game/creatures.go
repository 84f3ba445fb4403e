package game

import (
	"image"
	"iter"

	"mythmaze/ai/waypoint"
	"mythmaze/levelgen"
)

// A creature is anything that moves but the player and the Guardian. The player
// can walk through one, so none can block a way.
type creature interface {
	// act is called once a tick, after the player's move.
	act(s *State) Events
	describe(s *State) Creature
}

// A Creature is what can be seen of one.
type Creature struct {
	// ID tells it from the level's others.
	ID      int
	Species levelgen.Species
	Place   levelgen.Place
	// Alert says that it can hit now, or is about to.
	Alert bool
	// Threat holds the tiles, on the level's grid, of a sentinel's gaze or a
	// harpy's line. It is valid until the next [Step].
	Threat []image.Point

	gone bool
}

// Creatures yields all of them, seen or not.
func (s *State) Creatures() iter.Seq[Creature] {
	return func(yield func(Creature) bool) {
		for id, c := range s.creatures {
			seen := c.describe(s)
			if seen.ID = id; !seen.gone && !yield(seen) {
				return
			}
		}
	}
}

func (s *State) populate() {
	var waypoints *waypoint.Graph
	for _, lair := range s.level.Lairs {
		heart := s.level.GridPoint(lair.Place)
		switch lair.Species {
		case levelgen.Sentinel:
			if waypoints == nil {
				waypoints = waypoint.New(s.grid)
			}
			s.creatures = append(s.creatures, newSentinel(s, waypoints, heart, s.level.GridPoint(lair.Beat)))
		case levelgen.Hound:
			s.creatures = append(s.creatures, newPack(s, heart)...)
		case levelgen.Harpy:
			s.creatures = append(s.creatures, &harpy{perch: heart, at: heart})
		default: // the others come with their omens
		}
	}
}

// Safe reports whether the player was hit so lately that nothing can hit again.
func (s *State) Safe() bool { return s.tick < s.safeTo }

// shields returns how many more hits the aegis turns aside on this level.
func (s *State) shields() int { return max(0, s.Rank(levelgen.Aegis)-s.tally.Hits) }

// hit reports whether a creature's attack gets past the boons.
func (s *State) hit() bool {
	shielded := s.shields() > 0 || s.Rank(levelgen.Fury) > 0
	s.hasten(s.Rank(levelgen.Fury) * s.rules.Boons.FuryTicks)
	s.tally.Hits++
	s.safeTo = s.tick + s.rules.Play.SafeTicks
	return !shielded
}

// wound is a hit that costs seconds.
func (s *State) wound(event Events) Events {
	if !s.hit() {
		return Shielded
	}
	s.gain(-s.stakes.HitSeconds)
	return event
}

// near reports whether the player is within so many tiles as the crow flies.
func (s *State) near(p image.Point, tiles int) bool {
	d := p.Sub(s.player)
	return d.X*d.X+d.Y*d.Y <= tiles*tiles && s.level.PlaceAt(p).Floor == s.Player().Floor
}
