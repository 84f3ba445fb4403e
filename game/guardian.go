package game

import (
	"image"

	"mythmaze/levelgen"
)

type guardian struct {
	awake   bool
	at      image.Point
	huntsAt int // the tick on which it has risen
	hunted  int // ticks, which set its pace
	gait    gait
}

func (g *guardian) stands(p image.Point) bool { return g.awake && g.at == p }

// A Sighting is what is known of the Guardian while it is awake.
type Sighting struct {
	Place levelgen.Place
	// Steps is its walking distance from the player.
	Steps int
	// Rising is true between its waking and its first move.
	Rising bool
}

// Guardian reports on the Guardian, or returns false while it sleeps.
func (s *State) Guardian() (Sighting, bool) {
	g := &s.guardian
	if !g.awake {
		return Sighting{}, false
	}
	return Sighting{Place: s.level.PlaceAt(g.at), Steps: s.stepsToPlayer(g.at), Rising: s.tick < g.huntsAt}, true
}

// wakeGuardian raises it in the nearest room that is far enough from the
// player. In a level too small for that, it takes the farthest.
func (s *State) wakeGuardian() {
	g, enough, best := &s.guardian, s.stakes.WakeSteps, 0
	for floor := range s.level.Floors {
		for _, room := range s.level.Floors[floor].Rooms {
			heart := s.level.GridPoint(levelgen.Place{Floor: floor, Tile: room.Heart})
			if steps := s.stepsToPlayer(heart); best < enough && steps > best || enough <= steps && steps < best {
				g.at, best = heart, steps
			}
		}
	}
	g.awake, g.huntsAt = true, s.tick+s.rules.Play.RisingTicks
	s.tally.Chases++
}

// lullGuardian ends a chase. It wakes again as fast as it was.
func (s *State) lullGuardian() {
	s.guardian.awake, s.wakesAt = false, s.tick
	s.surviveChase()
}

func (s *State) hunt() {
	g, stakes := &s.guardian, s.stakes
	if s.tick < g.huntsAt {
		return
	}
	ramp := stakes.RampSeconds * TicksPerSecond
	if g.gait.steps(s, stakes.FirstPace+(stakes.LastPace-stakes.FirstPace)*min(g.hunted, ramp)/ramp) {
		g.at = s.pursue(g.at)
	}
	if g.hunted++; g.stands(s.player) {
		s.outcome = Caught
	}
}
