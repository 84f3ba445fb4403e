package play

import (
	"slices"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/view"
)

// alarmSteps is how near a threat ends a journey or a run of steps in turn-based play.
const alarmSteps = 8

// seekingIsLimited is true in real time from rules 2 on, where the travel key would
// otherwise play the game.
func (s *level) seekingIsLimited() bool { return !s.run.Setup().TurnBased && s.run.Code().Version > 1 }

// seek takes the travel key.
func (s *level) seek() {
	switch s.seeking = true; {
	case !s.seekingIsLimited():
		s.setOut(s.guide.Seek(), "There is nowhere left to explore from here.")
	case s.state.Chased():
		s.view.Say(view.Dire, "No time for that. Run!")
	case s.guide.Fetch():
		s.setOut(true, "")
	case s.settings.Explore:
		s.run.Assist()
		s.setOut(s.guide.Seek(), "There is nowhere left to explore from here.")
	default:
		s.view.Say(view.Calm, "You know no way to a key yet. Follow the arrow.")
	}
}

func (s *level) setOut(wayKnown bool, otherwise string) {
	if !wayKnown {
		s.view.Say(view.Calm, otherwise)
		return
	}
	if s.haltAtDanger(); s.guide.Going() {
		s.steering.Stop()
		s.actAtOnce()
	}
}

// haltAtDanger ends a journey that leads into the Guardian or a statue.
func (s *level) haltAtDanger() {
	switch {
	case s.guide.Barred():
		s.view.Say(view.Calm, "The Guardian is in the way.")
	case s.guide.FacesStatue():
		s.view.Say(view.Calm, "A statue is in the way. Turn your back to draw it off.")
	default:
		return
	}
	s.guide.Stop()
}

// threatened reports whether a turn-based player would want to stop and think.
func (s *level) threatened(events game.Events) bool {
	if guardian, awake := s.state.Guardian(); awake && guardian.Steps <= alarmSteps {
		return true
	}
	for c := range s.state.Creatures() {
		if d := c.Place.Tile.Sub(s.state.Player().Tile); c.Alert && s.state.Visible(c.Place) && d.X*d.X+d.Y*d.Y <= alarmSteps*alarmSteps {
			return true
		}
	}
	return events.Has(alarming) || s.sighted
}

// sightsNewCreature reports whether one has come into sight for the first time. The
// rest of a pack is no news.
func (s *level) sightsNewCreature() (news bool) {
	var known, fresh []levelgen.Species
	for c := range s.state.Creatures() {
		if !s.state.Visible(c.Place) {
			continue
		}
		if s.met[c.ID] {
			known = append(known, c.Species)
		} else {
			fresh, s.met[c.ID] = append(fresh, c.Species), true
		}
	}
	return slices.ContainsFunc(fresh, func(kind levelgen.Species) bool { return kind != levelgen.Hound || !slices.Contains(known, kind) })
}
