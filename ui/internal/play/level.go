package play

import (
	"fmt"
	"image"
	"time"

	"mythmaze/game"
	"mythmaze/game/steer"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/hand"
	"mythmaze/ui/internal/input"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/travel"
	"mythmaze/ui/internal/view"
)

// level is the scene in which one is played.
type level struct {
	player   *Player
	stage    *stage.Stage
	settings *settings.Live
	doors    Doors

	run   *hand.Run
	race  *race // nil but in one
	state *game.State
	view  *view.View

	clock    stage.Clock
	steering steer.Steering
	guide    *travel.Guide
	// pending is an order other than a step, waiting for the player to be ready.
	pending game.Command
	// hover is the cell under the mouse, until a key is pressed.
	hover *image.Point
	// shifted is set by Tab, for terminals that send no Shift with an arrow.
	shifted bool
	// seeking says that the journey was begun by the travel key, and not by a click.
	seeking bool
	// met holds the creatures that have been in sight, and sighted says that the last step added one.
	met     map[int]bool
	sighted bool
	begun   bool // the timer has started
	// ended is when the level was cleared or lost.
	ended time.Time
}

func newLevel(p *Player, run *hand.Run) *level {
	state := run.State()
	s := &level{player: p, stage: p.Stage, settings: p.Settings, doors: p.Doors, run: run, state: state, view: view.New(state), guide: travel.New(state), met: map[int]bool{}}
	if p.met == nil {
		p.met = map[string]bool{}
	}
	s.view.Met = p.met
	if g := run.Ghost; g != nil {
		s.race, s.view.Ghost = &race{Ghost: g}, g.At(0)
		s.view.Tell(view.Calm, fmt.Sprintf("You race %s. Move to start.", g.Name))
	} else {
		s.view.Say(view.Calm, s.errand()+map[bool]string{true: " Move, and the hunt begins.", false: " Move to start the timer."}[state.Level().Finale])
	}
	return s
}

func (s *level) errand() string {
	return fmt.Sprintf("Find %d keys {key} and the exit {gate}.", len(s.state.KeysLeft()))
}

func (s *level) Press(press keys.Press) {
	s.guide.Stop()
	s.hover = nil
	switch {
	case press.Action == keys.Quit:
		s.stage.Quit()
	case s.run.Ghost != nil && press.Is('r') && press.Action == keys.None:
		s.stage.Attempt(func() error { return s.doors.Rematch(s.run.Ghost) })()
	case s.over(): // a key meant for the maze must not answer the card that follows
	case press.Action == keys.Pause:
		s.Interrupt()
	case press.Action == keys.Help:
		if s.clock.Running() {
			s.Interrupt()
		}
		s.doors.Help("")
	case press.Action == keys.Map:
		s.steering.LetGo()
		s.stage.Push(newMap(s))
	case press.Action == keys.Copy:
		copyCode(s.player.Archive, s.run, s.view)
	default:
		s.control(press)
	}
}

func (s *level) Release(keycap input.Cap) { s.steering.Release(int(keycap)) }

func (s *level) over() bool { return s.state.Outcome() != game.Playing }

func (s *level) Interrupt() {
	if !s.over() {
		s.clock.Stop()
		s.steering.LetGo()
		s.guide.Stop()
		s.stage.Show(s) // closes the map
		s.stage.Push(newPause(s))
	}
}

// resume starts the clock again, unless it is still waiting for the first move.
func (s *level) resume() {
	if s.state.Ticks() > 0 && !s.run.Setup().TurnBased {
		s.clock.Start(s.stage.Now.Add(stage.Tick))
	}
}

func (s *level) Advance() time.Time {
	if s.clock.Stalled(s.stage.Now) {
		s.Interrupt()
	}
	for !s.over() && s.clock.Take(s.stage.Now) {
		s.tick()
	}
	switch {
	case s.over() && s.stage.Now.Sub(s.ended) >= view.Outro:
		s.view.Settle()
		s.stage.Show(newEnding(s))
	case s.over() || s.view.Animated() && !s.clock.Running():
		return s.stage.Now.Add(2 * stage.Tick)
	}
	return s.clock.Next()
}

// tick also serves a turn-based journey, which goes at a walking pace so that a
// key can end it. It always stops where a turn does.
func (s *level) tick() {
	command := game.Nothing
	if s.state.Ready() && s.run.Setup().TurnBased && !s.guide.Going() {
		s.clock.Stop()
		return
	} else if s.state.Ready() {
		command = s.nextCommand()
	}
	s.notice(s.run.Step(command))
}

// alarming events close the map, and end a turn-based journey or run of steps.
const alarming = game.Warned | game.GuardianWoke | game.Spotted | game.Bitten | game.Snatched | game.Struck | game.Gripped | game.Stirred

func (s *level) notice(events game.Events) {
	if !s.begun {
		s.begun = true
		s.view.Say(view.Calm, s.errand()+" Follow the arrow.")
	}
	s.view.Still = s.settings.ReducedMotion
	s.view.Notice(events, s.stage.Now)
	if s.race != nil {
		if s.view.Ghost = s.race.At(s.state.Ticks()); events.Has(game.TookKey) {
			s.race.tookKey(s.state, s.view)
		}
	}
	if events.Has(game.Teleported) {
		s.steering.Stop()
	}
	s.haltAtGuardian()
	s.sighted = s.sightsNewCreature()
	if s.guide.Going() && (s.run.Setup().TurnBased && s.threatened(events) || s.seeking && s.seekingIsLimited() && s.state.Chased()) {
		s.guide.Stop()
	}
	if events.Has(game.GuardianWoke) && s.settings.Bell {
		s.player.Ring()
	}
	if events.Has(alarming) || s.over() {
		s.stage.Show(s) // closes the map
	}
	if s.over() {
		s.clock.Stop()
		s.ended = s.stage.Now
	}
}

func (s *level) Draw(c canvas.Canvas) {
	s.view.Still, s.view.Slots, s.view.Route = s.settings.ReducedMotion, s.player.digits.Keys(), s.guide.Ahead()
	if s.view.Targets = nil; !s.over() {
		s.view.Targets = s.steering.Targets(s.state)
	}
	if s.hover != nil && !s.guide.Going() {
		if place, ok := s.view.PlaceAt(*s.hover); ok {
			s.view.Route = s.guide.Route(place)
		}
	}
	hints := []string{"<←↑↓→> move", "<help> help", "<map> map", "<pause> pause", "<travel> travel", "<copy> copy", "<quit> quit"}
	if s.state.Dashes() > 0 {
		hints[0] = "<use> dash"
	}
	if s.race != nil {
		if s.view.Facts = s.race.facts(); s.settings.Keys.Owner('r') == keys.None {
			hints[2] = "<r> retry"
		}
	}
	s.view.Draw(c, s.stage.Now, hints...)
}
