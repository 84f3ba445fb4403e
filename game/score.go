package game

import "mythmaze/levelgen"

// A Medal rates the time of a cleared level against par.
type Medal uint8

// The medals.
const (
	NoMedal Medal = iota
	Bronze
	Silver
	Gold
)

func (m Medal) String() string { return [...]string{"none", "bronze", "silver", "gold"}[m] }

// A Tally is the story of one level so far.
type Tally struct {
	Depth           int
	Outcome         Outcome
	Ticks, ParTicks int
	Steps           int
	Score           int // earned on this level
	Gold, Hits      int
	// Chases counts the Guardian's wakings. One is survived by clearing the level,
	// or by an hourglass.
	Chases, Survived int
	// ChaseTicks is how long the Guardian was awake, and ClosestSteps how near it
	// came. That means nothing if there was no chase.
	ChaseTicks, ClosestSteps int
	// Drained is the ticks that the last key turned into score.
	Drained int
	// Omen is the name of the level's, or empty.
	Omen  string
	Medal Medal
	// Boon is the one chosen afterwards, if HasBoon.
	Boon    levelgen.Boon
	HasBoon bool
}

// Tally sums up the level.
func (s *State) Tally() Tally {
	t := s.tally
	t.Depth, t.Outcome, t.Ticks, t.ParTicks = s.level.Code.Depth, s.outcome, s.tick, s.level.Par*s.rules.ticksPerStep()
	t.Omen = s.level.Omen.Name
	return t
}

// MedalTicks returns the longest time that earns a medal other than NoMedal.
func (s *State) MedalTicks(medal Medal) int {
	return s.Tally().ParTicks * s.rules.Score.MedalPercents[medal-Bronze] / 100
}

func (s *State) earn(points int) {
	points += points * s.Rank(levelgen.Hubris) * s.rules.Boons.HubrisScorePercent / 100
	s.carry.Score, s.tally.Score = s.carry.Score+points, s.tally.Score+points
}

func (s *State) takeGold() {
	midas := s.Rank(levelgen.Midas)
	s.tally.Gold++
	s.earn(s.rules.Score.Gold * (1 + midas))
	s.gain(midas * s.BoonSeconds(levelgen.Midas))
}

func (s *State) surviveChase() {
	s.tally.Survived++
	s.earn(s.rules.Score.Chase)
}

func (s *State) clear() {
	s.outcome = Cleared
	points, par := s.rules.Score, s.Tally().ParTicks
	s.earn(points.PerDepth*s.level.Code.Depth + points.AtPar*par/max(s.tick, par))
	if s.guardian.awake {
		s.surviveChase()
	}
	for s.tally.Medal < Gold && s.tick <= s.MedalTicks(s.tally.Medal+1) {
		s.tally.Medal++
	}
}
