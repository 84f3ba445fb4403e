//go:build linux

package e2e

import (
	"strings"
	"testing"
	"time"

	"mythmaze/cmd/internal/trial"
	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

func TestARaceOfThree(t *testing.T) {
	s := start(t)
	ada := s.connect(newKey(t), "ada")
	ada.choose("Race friends")
	ada.choose("Open one on Easy")
	word := ada.reads(`The word is ([A-Z]+)`)
	bob, cy := s.connect(newKey(t), "bob", word), s.connect(noKey, "cy")
	cy.choose("Race friends")
	cy.choose("Join a race")
	cy.sees("Word")
	cy.press(strings.ToLower(word), enter)
	all := []*player{ada, bob, cy}
	for _, p := range all {
		p.sees("ada", "bob", "cy (guest)")
	}

	bob.press(enter)
	ada.sees("Get ready")
	name := ada.reads(`\w{5}-\w{5}-\w{5}`)
	runToTheEnd(t, ada, name)
	// The maze is a random one, and on a busy machine steps by rote go astray. She leads even then.
	const leads = `1 ada +(\d+\.\d\d s +1 win|caught|\d keys?)`
	for _, p := range all { // though the others have stood still
		p.sees("Standings")
		if t.Log(p.reads(leads)); !strings.Contains(p.raw.String(), name) {
			t.Errorf("one has not been in %s", name)
		}
	}

	cy.drop()
	until(t, s.log.String, func() bool { return s.health().Players == 2 })
	ada.press(enter)
	bob.sees("Get ready")
	if bob.reads(`(?s)Get ready.*ada.*bob.*leave`); strings.Contains(bob.text(), "cy (guest)") {
		t.Errorf("one who has gone is in the rematch:\n%s", bob.text())
	}
}

// runToTheEnd gives the perfect bot's steps at the times that it gave them.
func runToTheEnd(t *testing.T, p *player, name string) {
	code, err := levelgen.ParseCode(name)
	trial.Must(t, err)
	run, _ := trial.Play(t, "perfect", replay.Setup{Code: code})
	tape, err := run.Replay().Tape(0)
	trial.Must(t, err)
	began, state := time.Now(), tape.State()
	for at := state.Player(); !tape.Ended(); at = state.Player() {
		if tape.Step(); state.Player() != at {
			time.Sleep(time.Until(began.Add(time.Duration(state.Ticks()) * time.Second / game.TicksPerSecond)))
			if way, isStep := arrows[game.Toward(state.Player().Tile.Sub(at.Tile))]; isStep {
				p.press("\x1b[1;2" + way)
			} else {
				p.press(" ")
			}
		}
	}
}
