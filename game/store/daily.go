package store

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// isDailyOf goes by the seed alone, so that a streak outlasts a new rules version.
func (s Score) isDailyOf(day replay.Day) bool {
	return s.Origin == replay.Daily.String() && !s.Race && replay.Setup{Code: s.code}.Day() == day
}

// Streak counts the days running whose daily maze was played to its end. Today's
// need not be among them yet.
func (h History) Streak(today replay.Day) (days int) {
	played := func(day replay.Day) bool {
		return slices.ContainsFunc(h, func(s Score) bool { return s.isDailyOf(day) })
	}
	if !played(today) {
		today--
	}
	for played(today - replay.Day(days)) {
		days++
	}
	return days
}

// Tries returns the runs on a daily maze, the latest first.
func (h History) Tries(day replay.Day, difficulty levelgen.Difficulty) History {
	return slices.DeleteFunc(slices.Clone(h), func(s Score) bool { return !s.isDailyOf(day) || s.code.Difficulty != difficulty })
}

// FirstTry returns the run that counts for a daily maze: the first that was begun.
func (h History) FirstTry(day replay.Day, difficulty levelgen.Difficulty) (Score, bool) {
	tries := h.Tries(day, difficulty)
	if len(tries) == 0 {
		return Score{}, false
	}
	// A file's name begins with the second in which its run did.
	begun := func(s Score) string {
		name := filepath.Base(s.ReplayPath)
		return name[:max(0, strings.LastIndex(name, "-"))]
	}
	return slices.MinFunc(tries, func(a, b Score) int { return cmp.Or(cmp.Compare(begun(a), begun(b)), a.Time.Compare(b.Time)) }), true
}

// DailyResult tells the story of the first try at a daily maze for a chat, or is empty
// if there is none. It tells nothing of the way.
func (h History) DailyResult(day replay.Day, difficulty levelgen.Difficulty) string {
	s, played := h.FirstTry(day, difficulty)
	if !played {
		return ""
	}
	var story []string
	ticks, narrowest := 0, -1
	for i, level := range s.Levels {
		sign := cmp.Or(map[string]string{"gold": "🥇", "silver": "🥈", "bronze": "🥉"}[level.Medal], "✅")
		if !level.Cleared {
			sign = "💀"
		} else if level.ClosestSteps > 0 && (narrowest < 0 || level.ClosestSteps <= s.Levels[narrowest].ClosestSteps) {
			narrowest = i
		}
		story, ticks = append(story, strings.TrimSpace(level.Omen+" "+sign)), ticks+level.Ticks
	}
	heading := fmt.Sprintf("Mythical Maze daily %s, %s, %s", day, s.Difficulty, s.Clock)
	if s.Assisted {
		heading += ", assisted"
	}
	seconds := (ticks + game.TicksPerSecond - 1) / game.TicksPerSecond
	text := fmt.Sprintf("%s\n%s\n%s in %d:%02d, %d points, streak %d", heading, strings.Join(story, " → "), s.Result, seconds/60, seconds%60, s.Points, h.Streak(day))
	if narrowest >= 0 {
		text += fmt.Sprintf("\nnarrowest escape: a %d-step lead on level %d", s.Levels[narrowest].ClosestSteps, s.code.Depth+narrowest)
	}
	return text
}
