package view

import (
	"fmt"
	"time"

	"mythmaze/game"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// A Tone is the mood of a message or an effect.
type Tone uint8

// The tones.
const (
	Calm Tone = iota
	Bright
	Good
	Dire
)

func (t Tone) colour(th *theme.Theme) theme.Colour {
	c := &th.Colours
	return [...]theme.Colour{Calm: c.Text, Bright: c.Accent, Good: c.Good, Dire: c.Danger}[t]
}

type message struct {
	tone Tone
	text string
}

func (m message) line(c canvas.Canvas) canvas.Line { return c.Marked(m.tone.colour(c.Theme), m.text) }

// Say replaces the message at the bottom with marked text.
func (v *View) Say(tone Tone, text string) { v.message = message{tone, text} }

// Notice shows what has happened in a tick. Call it after every one.
func (v *View) Notice(events game.Events, now time.Time) {
	player, left := v.state.Player(), len(v.state.KeysLeft())
	if events.Has(game.Moved) {
		v.trail[player] = true
		if to, ok := v.state.Teleporter(player); ok && !events.Has(game.Teleported) {
			v.Say(Calm, fmt.Sprintf("A teleporter. <Space> takes you to floor %d.", to.Floor+1))
		} else if player == v.level.Exit && left > 0 {
			v.Say(Calm, fmt.Sprintf("The exit is shut. It needs %s.", count(left, "more key")))
		}
	}
	if events.Has(game.Teleported) {
		v.Say(Calm, fmt.Sprintf("You are on floor %d.", player.Floor+1))
		v.add(ripple(Calm, now))
	}
	if events.Has(game.TookKey) {
		v.noticeKey(left, now)
	}
	if events.Has(game.Warned) {
		v.Say(Dire, "The ground trembles. Something stirs below.")
		v.add(effect{tone: Dire, start: now, length: 400 * time.Millisecond, shakes: true})
	}
	if events.Has(game.GuardianWoke) {
		v.Say(Dire, "The Guardian {guardian} hunts you. Keep to loops, and finish!")
		v.add(effect{tone: Dire, start: now, length: 900 * time.Millisecond, reach: 36, shakes: true})
		v.add(banner(Dire, "THE GUARDIAN WAKES", now))
	}
	v.noticeOutcome(now)
}

func (v *View) noticeKey(left int, now time.Time) {
	if left > 0 {
		v.Say(Bright, fmt.Sprintf("You take a key. %d to go.", left))
		v.add(ripple(Bright, now))
		return
	}
	v.Say(Good, "The last key! The exit {exit} is open.")
	v.add(ripple(Good, now))
	v.add(banner(Good, "THE EXIT OPENS", now))
}

func (v *View) noticeOutcome(now time.Time) {
	switch v.state.Outcome() {
	case game.Cleared:
		v.Say(Good, "You slip through the exit.")
		v.add(effect{tone: Good, start: now, length: Outro, reach: 24})
	case game.Caught:
		v.Say(Dire, "The Guardian has you.")
		v.add(effect{tone: Dire, start: now, length: Outro, reach: 16, shakes: true})
	case game.Playing:
	}
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
