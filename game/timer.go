package game

import "mythmaze/levelgen"

// Ticks returns how long the level has been played.
func (s *State) Ticks() int { return s.tick }

// TicksPerStep returns how long a step takes on plain floor and at the usual pace, which is also
// the length of a turn that is spent waiting.
func (s *State) TicksPerStep() int { return s.rules.ticksPerStep() }

// TimeLimit returns the ticks on the timer at the start.
func (s *State) TimeLimit() int { return s.limit }

func (s *State) setTimer() {
	limit := s.level.Seconds * TicksPerSecond
	slack := limit - s.level.Par*s.rules.ticksPerStep()
	s.limit = limit - slack*s.Rank(levelgen.Hubris)*s.rules.Boons.HubrisTimePercent/100 + s.carry.SpareTicks
	s.wakesAt, s.carry.SpareTicks = s.limit, 0
}

// TicksLeft returns what is on the timer. At zero the Guardian wakes.
func (s *State) TicksLeft() int { return max(0, s.wakesAt-s.tick) }

// Hurry reports whether the timer has come down to the warning, or run out.
func (s *State) Hurry() bool { return s.TicksLeft() <= s.rules.Play.WarningSeconds*TicksPerSecond }

// gain adds seconds, or takes them if negative. Once the Guardian is awake they
// count toward how long it has hunted, and so how fast it is.
func (s *State) gain(seconds int) {
	s.latestSeconds = seconds
	if ticks := seconds * TicksPerSecond; s.Chased() {
		s.guardian.hunted = max(0, s.guardian.hunted-ticks)
	} else {
		s.wakesAt += ticks
	}
}
