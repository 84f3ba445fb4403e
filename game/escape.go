package game

import (
	"image"

	"mythmaze/levelgen"
)

// An escape is the end of a level, from the last key to the exit.
type escape struct {
	stirring bool        // the Guardian is about to rise
	tomb     image.Point // where the key lay
	latest   int         // the tick on which it rises wherever the player is
}

// Chased reports whether the Guardian is awake, or about to rise behind the player.
func (s *State) Chased() bool { return s.guardian.awake || s.escape.stirring }

// Tomb returns where the Guardian is about to rise, between the last key and its rising.
func (s *State) Tomb() (levelgen.Place, bool) {
	return s.level.PlaceAt(s.escape.tomb), s.escape.stirring
}

// beginEscape turns the time that is left into score, so that waiting never pays.
func (s *State) beginEscape() Events {
	rules := s.rules.Escape
	if len(s.keysLeft) > 0 || rules.RiseSteps == 0 {
		return 0
	}
	s.tally.Drained, s.wakesAt = s.TicksLeft(), min(s.wakesAt, s.tick)
	s.earn(s.tally.Drained * s.rules.Score.PerSecond / TicksPerSecond)
	s.show(s.level.GridPoint(s.level.Exit), rules.ExitRadius)
	if s.guardian.awake {
		return 0
	}
	s.escape = escape{true, s.player, s.tick + rules.PatienceTicks}
	return Stirred
}

// stir gives the player a start. One who lingers must not be caught on the spot, and
// so meets a Guardian that comes from elsewhere.
func (s *State) stir() Events {
	switch rules := s.rules.Escape; {
	case s.stepsToPlayer(s.escape.tomb) >= rules.RiseSteps:
		s.guardian.at = s.escape.tomb
		s.raiseGuardian(rules.RisingTicks)
	case s.tick >= s.escape.latest:
		s.wakeGuardian()
	default:
		return 0
	}
	s.escape.stirring = false
	return GuardianWoke
}
