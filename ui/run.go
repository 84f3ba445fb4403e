package ui

import (
	"fmt"
	"slices"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/view"
)

// A run is a game in hand, with its place in the store.
type run struct {
	*replay.Run
	slot  *store.Slot
	ghost *ghost // nil but in a race

	kept    progress // as far as the store has it
	failure error    // of the last write
}

func (r *run) code() levelgen.Code { return r.State().Level().Code }

// recipe returns the arguments that play the level. A code cannot hold a drawing,
// and would give another maze without it.
func (r *run) recipe() string {
	c := r.code()
	if r.Setup().Drawing == nil {
		return c.String()
	}
	return fmt.Sprintf("--map FILE --difficulty %s --maze %s --seed %d --depth %d", c.Difficulty, c.Maze, c.Seed, c.Depth)
}

// finished says that the run belongs in the scores. A race is one level.
func (r *run) finished() bool {
	return r.Over() || r.ghost != nil && r.State().Outcome() != game.Playing
}

func (a *app) begin(setup replay.Setup) error { return a.beginWith(setup, game.Carry{}, nil) }

func (a *app) beginWith(setup replay.Setup, carry game.Carry, rival *ghost) error {
	setup.Name = a.settings.Name
	started, err := replay.Begin(setup, carry)
	if err == nil {
		a.take(&run{Run: started, slot: a.store.NewSlot(), ghost: rival})
	}
	return err
}

// take puts the last run away, where Continue finds it, and plays another.
func (a *app) take(r *run) *play {
	a.leave()
	r.kept, a.run = r.progress(), r
	s := newPlay(a)
	a.show(s)
	return s
}

// resume starts paused, or on the card that the player left.
func (a *app) resume(save store.Save) error {
	resumed, slot, err := a.store.Continue(save.ID)
	if resumed == nil {
		a.toMenu() // whose list is out of date
		return err
	}
	a.problems.add(err)
	return a.goOn(&run{Run: resumed, slot: slot})
}

func (a *app) goOn(r *run) error {
	if r.State().Tally().HasBoon {
		if err := r.Descend(); err != nil {
			r.slot.Close()
			return err
		}
	}
	s := a.take(r)
	a.unwritten = slices.DeleteFunc(a.unwritten, func(other *run) bool { return other == r })
	s.view.Say(view.Calm, "Your run goes on where you left it.")
	s.interrupt()
	return nil
}

// descend takes a boon, and goes on to the next level.
func (a *app) descend(offer int) error {
	a.run.Step(game.FirstBoon + game.Command(offer))
	if err := a.run.Descend(); err != nil {
		return err
	}
	a.show(newPlay(a))
	return nil
}

// copyCode cannot know whether the terminal obliged, so it shows the code too.
func (a *app) copyCode(v *view.View) {
	a.display.Copy(a.run.recipe())
	v.Say(view.Good, "Copied "+view.Name(a.run.State().Level())+", if your terminal allows it.")
}

// challenge copies a level's replay, and writes it to a file as well.
func (a *app) challenge(level *replay.Replay) {
	a.display.Copy(level.Challenge())
	where, err := a.store.KeepChallenge(level)
	if err != nil {
		where = "It could not be written to a file, and is printed when you quit: " + err.Error()
		a.keep(level.Challenge())
	} else {
		a.keep("Your challenge is in " + where)
	}
	a.push(&notice{a, "Challenge copied", []string{
		"Send it to a friend, who pastes it into the menu to race your ghost. Not every terminal can copy, so it is in this file too:", where,
	}})
}
