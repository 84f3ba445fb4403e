// Package bot plays the game through the same commands as a person, to measure
// how hard it is.
package bot

import (
	"fmt"
	"image"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// A Player gives the command for each tick of one level, and at last chooses a boon.
type Player func() game.Command

// A Bot makes a player for a level. Its play depends on nothing but the state.
type Bot func(*game.State) Player

// Named returns the bot idle, novice, explorer, expert or perfect.
func Named(name string) (Bot, error) {
	switch name {
	case "idle":
		return idle, nil
	case "perfect":
		return perfect, nil
	case "novice":
		return novice.play, nil
	case "explorer":
		return func(s *game.State) Player {
			if s.Level().Code.Version == 1 { // scripts rely on its results
				return newExplorer(s).command
			}
			return seasoned.play(s)
		}, nil
	case "expert":
		return expert.play, nil
	}
	return nil, fmt.Errorf("there is no bot %q", name)
}

// Play runs a game until it is won or lost.
func (b Bot) Play(setup replay.Setup) (*replay.Run, error) {
	run, err := replay.Begin(setup, game.Carry{})
	for ; err == nil; err = run.Descend() {
		s := run.State()
		player := b(s)
		for s.Outcome() == game.Playing {
			run.Step(player())
		}
		// A run that began below the winning level has no win to stop at.
		if run.Over() || s.Level().Code.Depth > s.WinningDepth() {
			return run, nil
		}
		run.Step(player())
	}
	return nil, err
}

// Granted returns the bot with one boon in place of every offer, to study that boon.
// The replay of such a run is not a true one.
func (b Bot) Granted(boon levelgen.Boon) Bot {
	return func(s *game.State) Player {
		s.Level().Offers = [3]levelgen.Boon{boon, boon, boon}
		return b(s)
	}
}

func idle(*game.State) Player { return func() game.Command { return game.Nothing } }

func position(s *game.State) image.Point { return s.Level().GridPoint(s.Player()) }

var ways = [4]image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}
