package ui

import (
	"fmt"
	"image"
	"time"

	"mythmaze/game"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/steer"
	"mythmaze/ui/internal/travel"
	"mythmaze/ui/internal/view"
)

// play is the scene in which a level is played.
type play struct {
	*app
	state *game.State
	view  *view.View

	clock    clock
	steering steer.Steering
	guide    *travel.Guide
	// pending is an order other than a step, waiting for the player to be ready.
	pending game.Command
	// hover is the cell under the mouse, until a key is pressed.
	hover *image.Point
	begun bool // the timer has started
	// ended is when the level was cleared or lost.
	ended time.Time
}

func newPlay(a *app) *play {
	state := a.run.State()
	s := &play{app: a, state: state, view: view.New(state), guide: travel.New(state)}
	s.view.Met = a.met
	if g := a.run.ghost; g != nil {
		s.view.Ghost = g.keepUp(0)
		s.view.Tell(view.Calm, fmt.Sprintf("You race %s. Move to start.", g.name))
	} else {
		s.view.Say(view.Calm, s.errand()+" Move to start the timer.")
	}
	return s
}

func (s *play) errand() string {
	return fmt.Sprintf("Find %d keys {key} and the exit {gate}.", len(s.state.KeysLeft()))
}

func (s *play) press(press keys.Press) {
	s.guide.Stop()
	s.hover = nil
	switch {
	case press.Action == keys.Quit:
		s.quit()
	case s.run.ghost != nil && press.Is('r') && press.Action == keys.None:
		s.attempt(func() error { return s.race(s.run.ghost.replay) })()
	case s.over(): // a key meant for the maze must not answer the card that follows
	case press.Action == keys.Pause:
		s.interrupt()
	case press.Action == keys.Help:
		if s.clock.running() {
			s.interrupt()
		}
		s.push(newHelp(s.app))
	case press.Action == keys.Map:
		s.steering.Stop()
		s.push(newMap(s))
	case press.Action == keys.Copy:
		s.copyCode(s.view)
	default:
		s.control(press)
	}
}

func (s *play) over() bool { return s.state.Outcome() != game.Playing }

func (s *play) interrupt() {
	if !s.over() {
		s.clock.stop()
		s.steering.Stop()
		s.guide.Stop()
		s.show(s) // closes the map
		s.push(newPause(s))
	}
}

// resume starts the clock again, unless it is still waiting for the first move.
func (s *play) resume() {
	if s.state.Ticks() > 0 && !s.run.Setup().TurnBased {
		s.clock.start(s.now.Add(tickLength))
	}
}

func (s *play) advance() time.Time {
	if s.clock.stalled(s.now) {
		s.interrupt()
	}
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

// tick also serves a turn-based journey, which goes at a walking pace so that a
// key can end it. It always stops where a turn does.
func (s *play) tick() {
	command := game.Nothing
	if s.state.Ready() && s.run.Setup().TurnBased && !s.guide.Going() {
		s.clock.stop()
		return
	} else if s.state.Ready() {
		command = s.nextCommand()
	}
	s.notice(s.run.Step(command))
}

// alarming events close the map, and end a turn-based journey or run of steps.
const alarming = game.Warned | game.GuardianWoke | game.Spotted | game.Bitten | game.Snatched | game.Struck

func (s *play) notice(events game.Events) {
	if !s.begun {
		s.begun = true
		s.view.Say(view.Calm, s.errand()+" Follow the arrow.")
	}
	s.view.Still = s.settings.ReducedMotion
	s.view.Notice(events, s.now)
	if g := s.run.ghost; g != nil {
		if s.view.Ghost = g.keepUp(s.state.Ticks()); events.Has(game.TookKey) {
			g.tookKey(s.state, s.view)
		}
	}
	if events.Has(game.Teleported) {
		s.steering.Stop()
	}
	s.haltAtGuardian()
	if s.guide.Going() && s.run.Setup().TurnBased && s.threatened(events) {
		s.guide.Stop()
	}
	if events.Has(game.GuardianWoke) && s.settings.Bell {
		_ = s.display.Beep()
	}
	if events.Has(alarming) || s.over() {
		s.show(s) // closes the map
	}
	if s.over() {
		s.clock.stop()
		s.ended = s.now
	}
}

func (s *play) draw(c canvas.Canvas) {
	s.view.Still, s.view.Slots, s.view.Route = s.settings.ReducedMotion, s.digits.Keys(), s.guide.Ahead()
	if s.hover != nil && !s.guide.Going() {
		if place, ok := s.view.PlaceAt(*s.hover); ok {
			s.view.Route = s.guide.Route(place)
		}
	}
	hints := []string{"<←↑↓→> move", "<help> help", "<map> map", "<pause> pause", "<travel> travel", "<copy> copy", "<quit> quit"}
	if g := s.run.ghost; g != nil {
		if s.view.Facts = g.facts(); s.settings.Keys.Owner('r') == keys.None {
			hints[2] = "<r> retry"
		}
	}
	s.view.Draw(c, s.now, hints...)
}
