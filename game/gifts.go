package game

import (
	"image"

	"mythmaze/levelgen"
)

// gifts are what the boons that act in a chase have left to give on this level.
type gifts struct {
	dashes, walls int
	dashTiles     int  // still to go
	grazed        bool // the Guardian has been near, and has not yet been left behind
	// past is a ring of the player's tile on each of the last few ticks.
	past []image.Point
}

// Swift reports whether the player has a burst of speed.
func (s *State) Swift() bool { return s.tick < s.swiftTo }

func (s *State) hasten(ticks int) { s.swiftTo = max(s.swiftTo, s.tick) + ticks }

// Dashes returns how many more times [Use] dashes on this level.
func (s *State) Dashes() int { return s.gifts.dashes }

// Facing returns the unit offset of the player's last step, which is where a dash
// would go. It is zero before the first, and after a teleporter.
func (s *State) Facing() image.Point { return s.facing }

func (s *State) canDashOn() bool {
	return s.facing != image.Point{} && s.ground.passable(s.player.Add(s.facing))
}

func (s *State) dash() Events {
	if s.gifts.dashes == 0 || !s.canDashOn() {
		return 0
	}
	s.gifts.dashes, s.gifts.dashTiles = s.gifts.dashes-1, s.rules.Boons.HermesTiles
	return Dashed | s.dashOn()
}

// dashOn goes a tile a tick. It never ends on the Guardian if there is floor beyond.
func (s *State) dashOn() (events Events) {
	if s.canDashOn() {
		events = s.moveTo(s.player.Add(s.facing))
	}
	if s.gifts.dashTiles--; !s.canDashOn() {
		s.gifts.dashTiles = 0
	} else if s.guardian.stands(s.player) {
		s.gifts.dashTiles = max(1, s.gifts.dashTiles)
	}
	s.readyAt = s.tick + 2
	return events
}

// rewardDaring pays in speed and not in score, or it would pay to wait for the Guardian.
func (s *State) rewardDaring(steps int) Events {
	rules, g := s.rules.Boons, &s.gifts
	if g.grazed = g.grazed || steps <= rules.DaringSteps[0]; !g.grazed || steps < rules.DaringSteps[1] || s.Rank(levelgen.Daring) == 0 {
		return 0
	}
	g.grazed, g.dashes = false, min(g.dashes+1, s.Rank(levelgen.Hermes)*rules.HermesDashes)
	s.hasten(s.Rank(levelgen.Daring) * rules.DaringTicks)
	return NearMiss
}

func (s *State) rememberPlayer() {
	if past := s.gifts.past; len(past) > 0 {
		past[s.tick%len(past)] = s.player
	}
}

// echo returns where chasers believe the player to be.
func (s *State) echo() image.Point {
	if past := s.gifts.past; len(past) > 0 && s.patience() > 0 && s.ground.ways.Open(past[(s.tick+1)%len(past)]) {
		return past[(s.tick+1)%len(past)]
	}
	return s.player
}

// Echo returns where chasers are misled to by [levelgen.Echo], if they are.
func (s *State) Echo() (levelgen.Place, bool) { return s.level.PlaceAt(s.echo()), s.echo() != s.player }
