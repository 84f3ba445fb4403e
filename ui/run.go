package ui

import (
	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/view"
)

// A run is one game, from its first level to its end.
type run struct {
	first     levelgen.Code
	turnBased bool
	state     *game.State // of the level in play
	ticks     int         // of the levels before it
}

// code names the level in play.
func (r *run) code() levelgen.Code { return r.state.Level().Code }

func (a *app) startRun(code levelgen.Code, turnBased bool) error {
	return a.enter(&run{first: code, turnBased: turnBased}, code, game.Carry{})
}

// descend goes on from a cleared level to the next.
func (a *app) descend() error {
	r, code := a.run, a.run.code()
	code.Depth++
	r.ticks += r.state.Ticks()
	return a.enter(r, code, r.state.Carry())
}

func (a *app) enter(r *run, code levelgen.Code, carry game.Carry) error {
	level, err := levelgen.Generate(code)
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
	code := a.run.code().String()
	a.display.Copy(code)
	v.Say(view.Good, "Copied "+code+", if your terminal allows it.")
}
