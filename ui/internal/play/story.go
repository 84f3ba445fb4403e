package play

import (
	"fmt"
	"strings"

	"mythmaze/game"
	"mythmaze/ui/internal/hand"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/view"
)

// storyLevels is how many of the last levels the story tells of.
const storyLevels = 7

// story tells a run as the rows of its last card: a line a level, and the sum.
func story(r *hand.Run) (rows [][2]string) {
	tallies, ticks := r.Tallies(), 0
	for i, t := range tallies {
		if ticks += t.Ticks; i >= len(tallies)-storyLevels {
			rows = append(rows, [2]string{fmt.Sprintf("Level %d %5s", t.Depth, view.Clock(t.Ticks)), deeds(t, r.State())})
		}
	}
	rows = append(rows, [2]string{"Score", fmt.Sprintf("%d in %s", r.State().Carry().Score, view.Clock(ticks))})
	if setup := r.Setup(); setup.Drawing == nil {
		rows = append(rows, [2]string{"Code of this run", setup.Code.String()})
	}
	return rows
}

// deeds picks what is most worth telling of a level. Only the last level,
// whose state is given, can have been lost.
func deeds(t game.Tally, last *game.State) string {
	var deeds []string
	add := func(worthTelling bool, deed string) {
		if worthTelling && len(strings.Join(deeds, ", "))+len(deed) <= 32 {
			deeds = append(deeds, deed)
		}
	}
	keys := len(last.Level().Keys)
	add(t.Outcome == game.Caught, fmt.Sprintf("caught with %d of %d keys", keys-len(last.KeysLeft()), keys))
	add(t.Medal != game.NoMedal, t.Medal.String()+" medal")
	add(t.Survived > 0, "outran the Guardian")
	add(t.HasBoon, lore.Capital(t.Boon.String()))
	add(t.Hits > 0, lore.Count(t.Hits, "hit"))
	add(len(deeds) == 0, "cleared")
	return strings.Join(deeds, ", ")
}
