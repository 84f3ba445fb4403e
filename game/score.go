package game

// ParTicks returns how long a par walk takes at full speed.
func (s *State) ParTicks() int { return s.level.Par * s.rules.ticksPerStep() }

// levelScore is what clearing the level on this tick earns.
func (s *State) levelScore() int {
	points, par := s.rules.Score, s.ParTicks()
	score := points.PerDepth*s.level.Code.Depth + points.AtPar*par/max(s.tick, par)
	if s.guardian.awake {
		score += points.Escape
	}
	return score
}
