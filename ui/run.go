package ui

import (
	"fmt"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/levelgen/evolve"
	"mythmaze/ui/internal/view"
)

// A run is one game, from its first level to its end.
type run struct {
	first     levelgen.Code
	drawing   *evolve.Graph
	turnBased bool
	state     *game.State // of the level in play
	ticks     int         // of the levels before it
}

// code names the level in play.
func (r *run) code() levelgen.Code { return r.state.Level().Code }

// recipe returns the arguments that play one of the run's levels. A code cannot
// hold a drawing, and would give another maze without it.
func (r *run) recipe(c levelgen.Code) string {
	if r.drawing == nil {
		return c.String()
	}
	return fmt.Sprintf("--map FILE --difficulty %s --maze %s --seed %d --depth %d", c.Difficulty, c.Maze, c.Seed, c.Depth)
}

func (a *app) startRun(code levelgen.Code, drawing *evolve.Graph, turnBased bool) error {
	return a.enter(&run{first: code, drawing: drawing, turnBased: turnBased}, code, game.Carry{})
}

// descend goes on from a cleared level to the next.
func (a *app) descend() error {
	r, code := a.run, a.run.code()
	code.Depth++
	r.ticks += r.state.Ticks()
	return a.enter(r, code, r.state.Carry())
}

func (a *app) enter(r *run, code levelgen.Code, carry game.Carry) error {
	level, err := levelgen.Generate(code, levelgen.WithDrawing(r.drawing))
	if err != nil {
		return err
	}
	r.state = game.Start(level, carry)
	a.run = r
	a.show(newPlay(a))
	return nil
}

// copyCode cannot know whether the terminal obliged, so it shows the code too.
func (a *app) copyCode(v *view.View) {
	a.display.Copy(a.run.recipe(a.run.code()))
	v.Say(view.Good, "Copied "+view.Name(a.run.state.Level())+", if your terminal allows it.")
}
