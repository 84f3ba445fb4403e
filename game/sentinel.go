package game

import (
	"cmp"
	"image"
	"slices"

	"mythmaze/ai"
	"mythmaze/ai/waypoint"
	"mythmaze/levelgen"
)

// A sentinel walks its beat, there and back, and blinks. The blink is the moment
// to slip past it in a corridor.
type sentinel struct {
	beat []image.Point // a closed walk, one step from each tile to the next
	leg  int           // where on it the sentinel is
	gait gait

	opensAt int // the tick on which its eye opens next, or last did
	gaze    []image.Point
}

func newSentinel(s *State, waypoints *waypoint.Graph, post, end image.Point) *sentinel {
	beat := []image.Point{post}
	for _, turn := range waypoints.Route(post, end, ai.AStar).Turns {
		if turn.Linked {
			break // it keeps to its floor
		}
		beat = walkLine(s.grid, beat, turn.Tile())
	}
	for i := len(beat) - 2; i > 0; i-- {
		beat = append(beat, beat[i])
	}
	return &sentinel{beat: beat}
}

// walkLine appends the steps that stay nearest to a straight line. Between two
// waypoints, one of the two steps toward the end is always open.
func walkLine(grid *ai.Grid, walk []image.Point, to image.Point) []image.Point {
	from := walk[len(walk)-1]
	line := to.Sub(from)
	stray := func(p image.Point) int {
		cross := (p.X-from.X)*line.Y - (p.Y-from.Y)*line.X
		return max(cross, -cross)
	}
	for at := from; at != to; walk = append(walk, at) {
		across, down := at.Add(image.Pt(cmp.Compare(to.X, at.X), 0)), at.Add(image.Pt(0, cmp.Compare(to.Y, at.Y)))
		if down == at || across != at && grid.Open(across) && (stray(across) <= stray(down) || !grid.Open(down)) {
			at = across
		} else {
			at = down
		}
	}
	return walk
}

func (n *sentinel) at() image.Point { return n.beat[n.leg] }

func (n *sentinel) watching(s *State) bool { return s.tick >= n.opensAt }

func (n *sentinel) act(s *State) Events {
	rules := s.rules.Sentinel
	if s.tick >= n.opensAt+rules.OpenTicks {
		n.opensAt = s.tick + rules.ShutTicks
	}
	if n.gait.steps(s, rules.Pace) {
		n.leg = (n.leg + 1) % len(n.beat)
	}
	if s.Safe() || !s.near(n.at(), 2*rules.Gaze) || !slices.Contains(n.look(s), s.player) {
		return 0
	}
	n.opensAt = s.tick + rules.DazedTicks
	events := s.wound(Spotted)
	for _, c := range s.creatures {
		if h, ok := c.(*hound); ok && events == Spotted && h.mood == sleeping && s.stepsToPlayer(h.at) <= rules.RouseSteps {
			h.wake(s)
		}
	}
	return events
}

// look returns the gaze: a ray ahead, and from its second tile on, one to each side.
func (n *sentinel) look(s *State) []image.Point {
	if n.gaze = n.gaze[:0]; !n.watching(s) {
		return n.gaze
	}
	// It faces where it will be in a few steps, or a slanting line would make it
	// turn its head at every one.
	way := n.beat[(n.leg+3)%len(n.beat)].Sub(n.at())
	if way.X*way.X > way.Y*way.Y {
		way = image.Pt(cmp.Compare(way.X, 0), 0)
	} else {
		way = image.Pt(0, cmp.Compare(way.Y, 0))
	}
	ray := func(p image.Point, length int) int {
		for i := range length {
			if !s.grid.Open(p) {
				return i
			}
			n.gaze, p = append(n.gaze, p), p.Add(way)
		}
		return length
	}
	length := s.unnoticed(s.rules.Sentinel.Gaze)
	if ray(n.at(), length+1) > 2 {
		aside := image.Pt(way.Y, way.X)
		ray(n.at().Add(way.Mul(2)).Add(aside), length-1)
		ray(n.at().Add(way.Mul(2)).Sub(aside), length-1)
	}
	return n.gaze
}

func (n *sentinel) describe(s *State) Creature {
	return Creature{Species: levelgen.Sentinel, Place: s.level.PlaceAt(n.at()), Alert: n.watching(s), Threat: n.look(s)}
}
