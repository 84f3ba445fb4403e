package store

import (
	"cmp"
	"fmt"
	"slices"

	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// Maze names what was played: the code, or a drawn map.
func (s Score) Maze() string {
	if s.Drawn {
		return "a drawn map"
	}
	return s.Code
}

// Mark says why a score is not that of a fresh random maze, or is empty.
func (s Score) Mark() string {
	switch {
	case s.Race:
		return "race"
	case s.Assisted:
		return "assist"
	case s.Origin == replay.Random.String():
		return ""
	}
	return s.Origin
}

// Bests returns the best run for each difficulty, clock and rules version. A run on a
// chosen seed may have been practised, and so has a best of its own, as has one that
// was assisted. Races and runs that began below level 1 have none.
func (h History) Bests() History {
	bests := slices.DeleteFunc(slices.Clone(h), func(s Score) bool { return s.Race || s.code.Depth > 1 }).bestFor(func(s Score) string {
		return fmt.Sprint(s.Difficulty, s.Clock, s.Origin == replay.Chosen.String(), s.Assisted, s.code.Version)
	})
	slices.SortStableFunc(bests, func(a, b Score) int {
		return cmp.Or(cmp.Compare(a.code.Difficulty, b.code.Difficulty), cmp.Compare(a.Clock, b.Clock))
	})
	return bests
}

// BestsByCode returns the best run for each code and clock, the best first.
func (h History) BestsByCode() History {
	return h.bestFor(func(s Score) string { return fmt.Sprint(s.Code, s.Drawn, s.Clock, s.Assisted) })
}

func (h History) bestFor(group func(Score) string) History {
	sorted, taken := slices.Clone(h), map[string]bool{}
	slices.SortStableFunc(sorted, func(a, b Score) int { return cmp.Compare(b.Points, a.Points) })
	return slices.DeleteFunc(sorted, func(s Score) bool {
		again := taken[group(s)]
		taken[group(s)] = true
		return again
	})
}

// Fastest returns the replay of the quickest clearing of one level, or nil. An
// empty clock stands for either. It passes over replays that cannot be read.
func (h History) Fastest(code levelgen.Code, clock string) (fastest *replay.Replay) {
	for _, score := range h {
		first, i := code, code.Depth-score.code.Depth
		first.Depth = score.code.Depth
		if first != score.code || score.Drawn || clock != "" && clock != score.Clock || i < 0 || i >= len(score.Levels) {
			continue
		}
		if level := score.Levels[i]; level.Cleared && (fastest == nil || level.Ticks < fastest.Ticks()) {
			if r, err := score.Replay(); err == nil && r.Code == first && i < r.Levels() {
				fastest = r.Level(i)
			}
		}
	}
	return fastest
}
