package game

import (
	"image"
	"slices"
)

// A Command is what the player does in one tick.
type Command uint8

// The commands. One that cannot be carried out counts as Nothing.
const (
	Nothing Command = iota
	North
	East
	South
	West
	Use // the teleporter underfoot
)

var offsets = [...]image.Point{North: {0, -1}, East: {1, 0}, South: {0, 1}, West: {-1, 0}}

// Toward returns the command that steps by offset, or Nothing if none does.
func Toward(offset image.Point) Command { return Command(max(0, slices.Index(offsets[:], offset))) }

// Events is the set of things that happened in a tick.
type Events uint32

// The events. How a level ends is told by [State.Outcome].
const (
	Moved Events = 1 << iota
	Teleported
	TookKey
	Warned // the timer is about to run out
	GuardianWoke
)

// Has reports whether any of the given events is in the set.
func (e Events) Has(events Events) bool { return e&events != 0 }

// Ready reports whether the player has finished the last step, so that the next
// [Step] will heed its command. This is the speed limit, the same for everyone.
func (s *State) Ready() bool { return s.tick >= s.readyAt }

// Step advances the game by one tick. It does not allocate.
//
// The player moves before the Guardian, and a shared tile is a catch after
// either move. So the two can never swap tiles and pass through each other.
func Step(s *State, command Command) Events {
	if s.outcome != Playing {
		return 0
	}
	var events Events
	if s.Ready() {
		events = s.act(command)
	}
	warned := s.Hurry()
	s.tick++

	switch {
	case s.guardian.stands(s.player):
		s.outcome = Caught
	case len(s.keysLeft) == 0 && s.Player() == s.level.Exit:
		s.outcome = Cleared
		s.carry.Score += s.levelScore()
	case s.guardian.awake:
		s.hunt()
	case s.TicksLeft() == 0:
		s.wakeGuardian()
		events |= GuardianWoke
	case s.Hurry() && !warned:
		events |= Warned
	}
	return events
}

// Turn is the turn-based clock: it gives a command, and then lets the time of
// one step pass.
func Turn(s *State, command Command) Events {
	events := Step(s, command)
	for range s.rules.ticksPerStep() - 1 {
		events |= Step(s, Nothing)
	}
	return events
}

func (s *State) act(command Command) Events {
	switch command {
	case North, East, South, West:
		if to := s.player.Add(offsets[command]); s.grid.Open(to) {
			return s.moveTo(to)
		}
	case Use:
		if to, ok := s.grid.Linked(s.player); ok {
			return s.moveTo(to) | Teleported
		}
	case Nothing:
	}
	return 0
}

func (s *State) moveTo(to image.Point) Events {
	s.player, s.readyAt = to, s.tick+s.rules.ticksPerStep()
	s.steps++
	s.sight.look(to, s.TorchRadius())
	if s.guardian.awake {
		s.guardian.field.Aim(to)
	}
	if i := slices.Index(s.keysLeft, s.Player()); i >= 0 {
		s.keysLeft = slices.Delete(s.keysLeft, i, i+1)
		return Moved | TookKey
	}
	return Moved
}
