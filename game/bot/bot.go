// Package bot plays the game through the same commands as a person, to measure
// how hard it is.
package bot

import (
	"fmt"
	"image"

	"mythmaze/ai"
	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// A Player gives the command for each tick of one level, and at last chooses a boon.
type Player func() game.Command

// A Bot makes a player for a level. Its play depends on nothing but the state.
type Bot func(*game.State) Player

// Named returns the bot idle, perfect or explorer.
func Named(name string) (Bot, error) {
	switch name {
	case "idle":
		return idle, nil
	case "perfect":
		return perfect, nil
	case "explorer":
		return func(s *game.State) Player { return newExplorer(s).command }, nil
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

func idle(*game.State) Player { return func() game.Command { return game.Nothing } }

// perfect knows the map, and walks par. It dodges nothing, and so shows that the
// timer has room for every hit on the way.
func perfect(s *game.State) Player {
	level := s.Level()
	field := ai.NewFlowField(level.Grid())
	return func() game.Command {
		if s.Choosing() {
			if level.Offers[0] == levelgen.Hubris {
				return game.FirstBoon + 1
			}
			return game.FirstBoon
		}
		field.Aim(level.GridPoint(s.Goals()[0]))
		next, _ := field.Next(position(s))
		return s.StepTo(next)
	}
}

func position(s *game.State) image.Point { return s.Level().GridPoint(s.Player()) }

var ways = [4]image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}
