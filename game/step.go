package game

import (
	"image"
	"slices"
)

// Ready reports whether the player has finished the last step, so that the next
// [Step] will heed its command. This is the speed limit, the same for everyone.
func (s *State) Ready() bool { return s.tick >= s.readyAt }

// ReadyIn returns the ticks that pass before the player is [State.Ready].
func (s *State) ReadyIn() int { return max(0, s.readyAt-s.tick) }

// Step advances the game by one tick.
//
// The player moves before the Guardian, and a shared tile is a catch after
// either move. So the two can never swap tiles and pass through each other.
func Step(s *State, command Command) Events {
	if s.outcome != Playing {
		s.chooseBoon(command)
		return 0
	}
	var events Events
	warned := s.Hurry()
	if s.gifts.dashTiles > 0 {
		events = s.dashOn()
	} else if s.Ready() {
		events = s.act(command)
	}
	s.tick++

	switch {
	case s.caught():
		s.outcome, s.tally.ClosestSteps = Caught, 0
		return events
	case len(s.keysLeft) == 0 && s.Player() == s.level.Exit:
		s.clear()
		return events
	}
	s.rememberPlayer()
	if s.omen != nil {
		events |= s.omen()
	}
	for _, c := range s.creatures {
		events |= c.act(s)
	}
	switch {
	case s.guardian.awake:
		events |= s.hunt()
	case s.escape.stirring:
		events |= s.stir()
	case s.TicksLeft() == 0:
		s.wakeGuardian()
		events |= GuardianWoke
	case s.Hurry() && !warned:
		events |= Warned
	}
	return events
}

func (s *State) act(command Command) Events {
	switch {
	case North <= command && command <= West:
		if to := s.player.Add(offsets[command]); s.ground.passable(to) {
			return s.moveTo(to)
		}
		return s.smash(offsets[command])
	case command == Use:
		if to, ok := s.grid.Linked(s.player); ok {
			s.sight.known.Link(s.player, to)
			return s.moveTo(to) | Teleported
		}
		if s.Altar(s.Player()) {
			return s.pray()
		}
		return s.dash()
	case FirstItem <= command && command < FirstBoon:
		return s.useItem(int(command - FirstItem))
	}
	return 0
}

func (s *State) moveTo(to image.Point) Events {
	if len(s.trail) == s.rules.Items.WardTrail {
		s.trail = slices.Delete(s.trail, 0, 1)
	}
	s.trail = append(s.trail, s.player)
	s.facing = offsets[Toward(to.Sub(s.player))]
	s.player, s.readyAt = to, s.tick+s.stepTicks(s.ground.forPlayer, s.player, to)
	if s.Swift() {
		s.readyAt--
	}
	s.tally.Steps++
	s.sight.look(to, s.TorchRadius())

	return Moved | s.pickUp() | s.takeKey()
}

func (s *State) takeKey() Events {
	i := slices.Index(s.keysLeft, s.Player())
	if i < 0 {
		return 0
	}
	s.keysLeft, s.keyTicks = slices.Delete(s.keysLeft, i, i+1), append(s.keyTicks, s.tick)
	s.rewardKey()
	return TookKey | s.beginEscape()
}
