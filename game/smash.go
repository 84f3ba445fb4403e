package game

import (
	"image"

	"mythmaze/levelgen"
)

// Breaks reports whether a step from a tile, by a unit offset, would go through a
// wall. A cracked one gives way to the cornered, and any thin one to
// [levelgen.Titan]. With the Guardian at their heels, they also get past what is barred.
func (s *State) Breaks(from levelgen.Place, way image.Point) bool {
	_, ok := s.breach(s.level.GridPoint(from), way)
	return ok || s.leaps(s.level.GridPoint(from), way)
}

// Cornered reports whether the Guardian is so near that cracked walls give way.
func (s *State) Cornered() bool {
	return s.guardian.awake && s.stepsToPlayer(s.guardian.at) <= s.rules.Escape.SmashSteps
}

// Walls returns how many more walls [levelgen.Titan] breaks on this level.
func (s *State) Walls() int { return s.gifts.walls }

func (s *State) crackAt(wall, way image.Point) *Feature {
	if f := s.ground.byTile[wall]; f != nil && f.Kind == levelgen.Crack && f.Way == way {
		return f
	}
	return nil
}

// breach measures the wall. It never runs off the floor, so floors stay apart.
func (s *State) breach(from, way image.Point) (thickness int, ok bool) {
	most, floor := 0, s.level.PlaceAt(from).Floor
	if s.crackAt(from.Add(way), way) != nil && (s.Cornered() || s.gifts.walls > 0) {
		most = s.level.Size.X
	} else if s.gifts.walls > 0 {
		most = s.rules.Boons.TitanTiles
	}
	for p := from.Add(way); thickness <= most && p.In(s.grid.Bounds()) && s.level.PlaceAt(p).Floor == floor; p = p.Add(way) {
		if s.grid.Open(p) {
			return thickness, thickness > 0 && s.ground.passable(p)
		}
		thickness++
	}
	return 0, false
}

// smash opens a tunnel, for chasers too. A titan takes it in stride. Anyone else loses
// a moment and points, and enrages the Guardian.
func (s *State) smash(way image.Point) Events {
	thickness, ok := s.breach(s.player, way)
	if s.leaps(s.player, way) {
		events := s.moveTo(s.player.Add(way.Mul(2)))
		s.payForWayOut()
		s.facing = way
		return Leapt | events
	} else if !ok {
		return 0
	}
	for i := range thickness {
		p := s.player.Add(way.Mul(i + 1))
		s.grid.SetOpen(p, true)
		s.chase.setOpen(p, true)
		s.sight.learn(p)
		s.sight.known.SetOpen(p, true)
		if f := s.ground.byTile[p]; f != nil {
			f.Changed = true
		}
	}
	s.mesh = nil
	events := Smashed | s.moveTo(s.player.Add(way))
	if s.gifts.walls > 0 {
		s.gifts.walls--
		return events
	}
	s.payForWayOut()
	return events
}

func (s *State) payForWayOut() {
	s.readyAt = s.tick + s.rules.Escape.SmashTicks
	s.gain(-s.rules.Escape.SmashSeconds)
	s.earn(-min(s.carry.Score, s.rules.Score.Smash))
}

// leaps keeps a shut gate or a fallen bridge from being a sure death.
func (s *State) leaps(from, way image.Point) bool {
	over := from.Add(way)
	return s.grid.Open(over) && !s.ground.passable(over) && s.ground.passable(over.Add(way)) &&
		s.guardian.awake && s.stepsToPlayer(s.guardian.at) <= s.rules.Escape.LeapSteps
}
