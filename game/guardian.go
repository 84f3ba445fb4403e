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
	windUp  int // ticks so far
	// balksUntil is the tick before which it takes no step.
	balksUntil int
	// linkTicks holds how much longer it stands at some links before it goes through.
	linkTicks map[image.Point]int
}

func (g *guardian) stands(p image.Point) bool { return g.awake && g.at == p }

// caught is never true in mid-dash.
func (s *State) caught() bool { return s.guardian.stands(s.player) && s.gifts.dashTiles == 0 }

// A Sighting is what is known of the Guardian while it is awake.
type Sighting struct {
	Place levelgen.Place
	// Steps is its walking distance from the player.
	Steps int
	// Rising is true between its waking and its first move, and Balking while it stands
	// because its way has been cut.
	Rising, Balking bool
}

// Guardian reports on the Guardian, or returns false while it sleeps.
func (s *State) Guardian() (Sighting, bool) {
	g := &s.guardian
	if !g.awake {
		return Sighting{}, false
	}
	return Sighting{Place: s.level.PlaceAt(g.at), Steps: s.stepsToPlayer(g.at), Rising: s.tick < g.huntsAt, Balking: s.tick < g.balksUntil}, true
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
	s.raiseGuardian(s.rules.Play.RisingTicks)
}

func (s *State) raiseGuardian(risingTicks int) {
	s.guardian.awake, s.guardian.huntsAt = true, s.tick+risingTicks
	if s.tally.Chases++; s.tally.Chases == 1 {
		s.tally.ClosestSteps = s.stepsToPlayer(s.guardian.at)
	}
}

// lullGuardian ends a chase. It wakes again as fast as it was.
func (s *State) lullGuardian() {
	s.guardian.awake, s.wakesAt = false, s.tick
	s.surviveChase()
}

// GuardianPace returns how fast the Guardian would go now if it were so many steps
// from the player, as a percentage of the player's pace. It stalks when near and
// rushes when far, and both the faster the longer it has hunted.
func (s *State) GuardianPace(steps int) int {
	k := s.stakes
	first, ramp := k.FirstPace, k.RampSeconds*TicksPerSecond
	if s.level.Finale {
		first, ramp = k.FinalePace+k.KeyPace*(len(s.level.Keys)-len(s.keysLeft)), ramp*k.FinaleSlowness
	}
	vigour := first + (k.LastPace-k.FirstPace)*min(s.guardian.hunted, ramp)/ramp
	span := max(1, k.FarSteps-k.NearSteps)
	return vigour * (k.StalkPace + (k.RushPace-k.StalkPace)*min(max(steps-k.NearSteps, 0), span)/span) / 100
}

// patience falls from 100 to 0 as the Guardian hunts. With it go its wind-up and an
// echo's power, so that nobody runs for ever.
func (s *State) patience() int {
	ramp := s.stakes.RampSeconds * TicksPerSecond
	return min(100, max(0, 200*(ramp-s.guardian.hunted)/ramp))
}

// woundUp holds back the two steps that would otherwise come without warning, however
// its gait happens to fall: the last, and one through a teleporter.
func (s *State) woundUp(steps int) bool {
	g, ticks := &s.guardian, 0
	if end, linked := s.grid.Linked(g.at); linked && s.stakes.PortalTicks > 0 && s.pursue(g.at) == end {
		ticks = s.stakes.PortalTicks + g.linkTicks[g.at]
	} else if steps <= 1 {
		ticks = s.stakes.LungeTicks
	}
	if g.windUp++; ticks == 0 {
		g.windUp = 0
	}
	return g.windUp >= ticks*s.patience()/100
}

func (s *State) hunt() Events {
	g := &s.guardian
	steps := s.stepsToPlayer(g.at)
	if s.tally.ChaseTicks++; s.tick >= g.huntsAt {
		if s.tick >= g.balksUntil && s.woundUp(steps) && g.gait.steps(s, s.GuardianPace(steps)) {
			g.at = s.stepChaser(g.at, &g.gait)
			steps = s.stepsToPlayer(g.at)
		}
		if g.hunted++; s.caught() {
			s.outcome = Caught
		}
	}
	s.tally.ClosestSteps = min(s.tally.ClosestSteps, steps)
	return s.rewardDaring(steps)
}

// GuardianPath appends the Guardian's next steps if the player stood still, at most
// so many, as tiles of the level's grid.
func (s *State) GuardianPath(path []image.Point, most int) []image.Point {
	for at := s.guardian.at; s.guardian.awake && most > 0; most-- {
		next := s.pursue(at)
		if next == at {
			break
		}
		at, path = next, append(path, next)
	}
	return path
}
