package ui

import (
	"fmt"
	"time"

	"mythmaze/game"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/steer"
	"mythmaze/ui/internal/view"
)

// play is the scene in which a level is played.
type play struct {
	*app
	state *game.State
	view  *view.View

	clock    clock
	steering steer.Steering
	// pending is an order other than a step, waiting for the player to be ready.
	pending game.Command
	// ended is when the level was cleared or lost.
	ended time.Time
}

func newPlay(a *app) *play {
	s := &play{app: a, state: a.run.state, view: view.New(a.run.state)}
	s.view.Say(view.Calm, s.errand()+" Move to start the timer.")
	return s
}

func (s *play) errand() string {
	return fmt.Sprintf("Find %d keys {key} and the exit {gate}.", len(s.state.KeysLeft()))
}

func (s *play) press(press keys.Press) {
	if s.over() {
		return // a key meant for the maze must not answer the card that follows
	}
	switch press.Action {
	case keys.Pause:
		s.interrupt()
	case keys.Help:
		s.interrupt()
		s.push(newHelp(s.app))
	case keys.Map:
		s.steering.Stop()
		s.push(newMap(s))
	case keys.Copy:
		s.copyCode(s.view)
	case keys.Quit:
		s.quit()
	default:
		s.control(press)
	}
}

func (s *play) over() bool { return s.state.Outcome() != game.Playing }

func (s *play) interrupt() {
	if !s.over() {
		s.clock.stop()
		s.steering.Stop()
		s.push(newPause(s))
	}
}

// resume starts the clock again, unless it is still waiting for the first move.
func (s *play) resume() {
	if s.state.Ticks() > 0 && !s.run.turnBased {
		s.clock.start(s.now.Add(tickLength))
	}
}

func (s *play) advance() time.Time {
	for !s.over() && s.clock.take(s.now) {
		s.tick()
	}
	switch {
	case s.over() && s.now.Sub(s.ended) >= view.Outro:
		s.view.Settle()
		s.show(newEnding(s))
	case s.over() || s.view.Animated() && !s.clock.running():
		return s.now.Add(2 * tickLength)
	}
	return s.clock.next
}

func (s *play) tick() {
	command := game.Nothing
	if s.state.Ready() {
		command = s.nextCommand()
	}
	s.notice(game.Step(s.state, command))
}

func (s *play) notice(events game.Events) {
	if events.Has(game.Moved) && s.state.Steps() == 1 {
		s.view.Say(view.Calm, s.errand()+" Follow the arrow.")
	}
	s.view.Notice(events, s.now)
	if events.Has(game.Teleported) {
		s.steering.Stop()
	}
	if events.Has(game.GuardianWoke) {
		_ = s.display.Beep()
	}
	if events.Has(game.GuardianWoke) || s.over() {
		s.show(s) // closes the map
	}
	if s.over() {
		s.clock.stop()
		s.ended = s.now
	}
}

func (s *play) draw(c canvas.Canvas) {
	s.view.Draw(c, s.now, "<←↑↓→> move", "<m> map", "<p> pause", "<?> help", "<c> copy code", "<q> quit")
}
