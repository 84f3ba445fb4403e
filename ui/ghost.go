package ui

import (
	"cmp"
	"fmt"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/view"
)

// A ghost is a recorded run of the level in play. It has a state of its own, so it
// can touch nothing of the player's.
type ghost struct {
	name   string
	replay *replay.Replay
	tape   *replay.Tape
	result game.Tally
	// splits hold the tick of its first key, its second, and so on. The player's
	// stand beside them.
	splits, ours []int
}

// race plays the first level of a replay, from the same carry and on the same clock.
func (a *app) race(rival *replay.Replay) error {
	level := rival.Level(0)
	if _, err := level.Resume(); err != nil {
		return err
	}
	tape, err := level.Tape(0)
	if err != nil {
		return err
	}
	g := &ghost{name: cmp.Or(rival.Name, "the ghost"), replay: rival, tape: tape}
	for !tape.Ended() {
		if tape.Step().Has(game.TookKey) {
			g.splits = append(g.splits, tape.State().Ticks())
		}
	}
	g.result = tape.State().Tally()
	tape.Rewind()
	setup := level.Setup
	setup.Origin = replay.Chosen
	return a.beginWith(setup, level.Carry(), g)
}

// keepUp returns where the ghost is at a tick, or nil once it has gone.
func (g *ghost) keepUp(tick int) *levelgen.Place {
	for !g.tape.Ended() && g.tape.State().Ticks() < tick {
		g.tape.Step()
	}
	if g.tape.Ended() {
		return nil
	}
	return new(g.tape.State().Player())
}

// gap words how the player stands to the ghost at a moment that both have reached.
func gap(ours, theirs int) string {
	if ours == theirs {
		return "tied"
	}
	return fmt.Sprintf("%s s %s", seconds(max(ours-theirs, theirs-ours)), map[bool]string{true: "ahead", false: "behind"}[ours < theirs])
}

func seconds(ticks int) string { return fmt.Sprintf("%.2f", float64(ticks)/game.TicksPerSecond) }

// split words the gap at the player's nth key, counted from 0.
func (g *ghost) split(n int) string {
	if n >= len(g.splits) {
		return "ahead"
	}
	return gap(g.ours[n], g.splits[n])
}

func (g *ghost) tookKey(s *game.State, v *view.View) {
	tick, then := s.Ticks(), "The exit is open!"
	if left := len(s.KeysLeft()); left > 0 {
		then = fmt.Sprintf("%d to go.", left)
	}
	g.ours = append(g.ours, tick)
	n, tone := len(g.ours)-1, view.Good
	if n < len(g.splits) && tick > g.splits[n] {
		tone = view.Dire
	}
	v.Tell(tone, fmt.Sprintf("Key %d: %s. %s", n+1, g.split(n), then))
}

// facts are for the sidebar: the time to beat, and the latest gap.
func (g *ghost) facts() [][2]string {
	facts := [][2]string{{"To beat", seconds(g.result.Ticks) + " s"}}
	if g.result.Outcome != game.Cleared {
		facts[0][1] = lore.Count(len(g.splits), "key")
	}
	if n := len(g.ours); n > 0 {
		facts = append(facts, [2]string{fmt.Sprintf("Key %d", n), g.split(n - 1)})
	}
	return facts
}

// verdict compares the two runs. Of two that were caught, the one with more keys
// wins, and then the one that lasted longer.
func (g *ghost) verdict(ours game.Tally) (heading string, tone view.Tone) {
	theirs := g.result
	order := cmp.Or(cmp.Compare(len(g.ours), len(g.splits)), cmp.Compare(ours.Ticks, theirs.Ticks))
	by := ""
	switch weDid, theyDid := ours.Outcome == game.Cleared, theirs.Outcome == game.Cleared; {
	case weDid && theyDid:
		order = cmp.Compare(theirs.Ticks, ours.Ticks)
		by = " by " + seconds(order*(theirs.Ticks-ours.Ticks)) + " s"
	case weDid:
		order = 1
	case theyDid:
		order = -1
	}
	switch order {
	case 1:
		return "You win" + by, view.Good
	case -1:
		return "You lose" + by, view.Dire
	}
	return "A dead heat", view.Bright
}
