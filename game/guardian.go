package game

import (
	"image"

	"mythmaze/ai"
	"mythmaze/levelgen"
)

// The guardian does no thinking of its own. It walks down a flow field that is
// rooted at the player, and so always takes a shortest way.
type guardian struct {
	rules guardianRules
	field *ai.FlowField

	awake   bool
	at      image.Point
	huntsAt int // the tick on which it has risen
	// stride gathers pace every tick, until there is enough for a step. That is
	// how a pace that is no whole number of ticks stays exact.
	stride int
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
	steps, _ := g.field.Distance(g.at)
	return Sighting{Place: s.level.PlaceAt(g.at), Steps: steps, Rising: s.tick < g.huntsAt}, true
}

// wakeGuardian raises it in the nearest room that is far enough from the
// player. In a level too small for that, it takes the farthest.
func (s *State) wakeGuardian() {
	g := &s.guardian
	g.field.Aim(s.player)
	best := 0
	for floor := range s.level.Floors {
		for _, room := range s.level.Floors[floor].Rooms {
			heart := s.level.GridPoint(levelgen.Place{Floor: floor, Tile: room.Heart})
			steps, _ := g.field.Distance(heart)
			if best < g.rules.WakeSteps && steps > best || g.rules.WakeSteps <= steps && steps < best {
				g.at, best = heart, steps
			}
		}
	}
	g.awake, g.huntsAt = true, s.tick+s.rules.Play.RisingSeconds*TicksPerSecond
}

func (s *State) hunt() {
	g := &s.guardian
	if s.tick < g.huntsAt {
		return
	}
	g.stride += g.pace(s.tick - g.huntsAt)
	if oneStep := 100 * s.rules.ticksPerStep(); g.stride >= oneStep {
		g.stride -= oneStep
		g.field.Aim(s.player)
		g.at, _ = g.field.Next(g.at)
	}
	if g.stands(s.player) {
		s.outcome = Caught
	}
}

// pace returns its speed after so many ticks of hunting, as a percentage of the
// player's.
func (g *guardian) pace(ticks int) int {
	ramp := g.rules.RampSeconds * TicksPerSecond
	return g.rules.FirstPace + (g.rules.LastPace-g.rules.FirstPace)*min(ticks, ramp)/ramp
}
