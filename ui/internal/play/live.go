package play

import (
	"fmt"
	"time"

	"mythmaze/game"
	"mythmaze/ui/internal/hand"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/live"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/view"
)

// leavingTime is how soon a second Esc leaves a live race.
const leavingTime = 2 * time.Second

// A heat is one round of a live race. Its clock began with everybody's, and never stops.
type heat struct {
	seat    *live.Seat
	round   int
	out     int       // how many have been told of as out of the maze
	escaped time.Time // when Esc was last pressed
}

// StartLive shows the level of a round that has just begun.
func (p *Player) StartLive(run *hand.Run, seat *live.Seat, sight live.Sight) {
	s := newLevel(p, run)
	s.heat, s.begun = &heat{seat: seat, round: sight.Round}, true
	s.view.Say(view.Good, "Go! "+s.errand())
	s.clock.Start(sight.Start)
	p.Stage.Show(s)
}

// follow brings the others up to date, and reports whether the round is still on.
func (h *heat) follow(v *view.View, now time.Time) bool {
	sight := h.seat.Look(now)
	if sight.Round != h.round {
		return false
	}
	v.Rivals, v.Facts = sight.Rivals(sight.Own), sight.Facts()
	for ; h.out < len(sight.Racers) && sight.Racers[h.out].Outcome == game.Cleared; h.out++ {
		if h.out != sight.Own {
			v.Tell(view.Bright, fmt.Sprintf("%s is out, %s.", sight.Racers[h.out].Name, lore.Ordinal(h.out+1)))
		}
	}
	return sight.Phase == live.Running
}

// tookKey tells the order in which the racers came to have so many.
func (h *heat) tookKey(s *game.State, v *view.View, now time.Time) {
	sight, n := h.seat.Look(now), len(s.KeyTicks())
	own := sight.Racers[sight.Own]
	if len(own.Keys) < n {
		return // the round is over
	}
	place, first := 1, own
	for _, racer := range sight.Racers {
		if len(racer.Keys) >= n && racer.Keys[n-1] < own.Keys[n-1] {
			if place++; racer.Keys[n-1] < first.Keys[n-1] {
				first = racer
			}
		}
	}
	tone, standing := view.Good, "you are 1st"
	if place > 1 {
		tone, standing = view.Dire, fmt.Sprintf("%s, %.1f s behind %s", lore.Ordinal(place), (own.Keys[n-1]-first.Keys[n-1]).Seconds(), first.Name)
	}
	v.Tell(tone, fmt.Sprintf("Key %d: %s. %s", n, standing, whatIsLeft(s)))
}

// refusesPause takes the keys that would stop the clock, and reports whether it was one.
func (s *level) refusesPause(press keys.Press) bool {
	if s.heat == nil || press.Action != keys.Pause && press.Action != keys.Help {
		return false
	}
	if press.Escape() && s.stage.Now.Sub(s.heat.escaped) < leavingTime {
		s.doors.ToMenu()
	} else if s.view.Say(view.Calm, "A live race has no pause. <Esc> twice leaves it."); press.Escape() {
		s.heat.escaped = s.stage.Now
	}
	return true
}
