package bot

import (
	"image"
	"iter"
	"slices"

	"mythmaze/ai"
	"mythmaze/game"
)

const (
	// dodgeSteps is how near the Guardian must be to be worth planning round.
	dodgeSteps = 9
	// maxDuels bounds the search, which then settles for the way that lasts longest.
	maxDuels = 3000
)

// A dodger gets past the Guardian by playing both sides ahead. That works because the
// Guardian always takes the shortest way, and is slow when it is near: draw it into a
// room, and walk round it.
type dodger struct {
	state *game.State
	grid  *ai.Grid
	chase *ai.FlowField // the Guardian's
	// slack is the ticks that each turn takes the player, beyond the step.
	slack int

	// gait is how near the Guardian's next step is, as far as watching it can tell.
	gait    int
	watched int // tick
	last    image.Point

	duels []duel
	queue [][]int // of duels, by their estimate
	seen  map[stand]bool
}

// A duel is where both stand after some steps.
type duel struct {
	stand
	heading       image.Point
	gait, steps   int
	gap, previous int
}

// A stand is what makes two duels the same.
type stand struct {
	player, guardian image.Point
	stride           int // the Guardian's gait, roughly
}

func newDodger(s *game.State, grid *ai.Grid, slack int) *dodger {
	return &dodger{state: s, grid: grid, chase: ai.NewFlowField(grid), slack: slack, seen: map[stand]bool{}}
}

// watch must be called before each command.
func (d *dodger) watch() {
	s := d.state
	guardian, _ := s.Guardian()
	pace := s.GuardianPace(guardian.Steps)
	if at := s.Level().GridPoint(guardian.Place); at != d.last {
		d.last, d.gait = at, 2*pace // what its last step may have left over
	}
	d.gait, d.watched = d.gait+pace*(s.Ticks()-d.watched), s.Ticks()
}

// dodge returns the tiles of a way past the Guardian toward the field's target, or nil
// if it is not in the way.
func (d *dodger) dodge(toGoal *ai.FlowField) []image.Point {
	s := d.state
	guardian, chased := s.Guardian()
	if !chased || guardian.Steps > dodgeSteps {
		return nil
	}
	left := func(p image.Point) int { steps, _ := toGoal.Distance(p); return steps }
	isPast := func(n duel) bool {
		return left(n.player) == 0 || n.gap > 1 && left(n.player)+n.gap <= left(n.guardian)+1 && left(n.player) < left(n.guardian)
	}
	first := duel{stand: stand{player: position(s), guardian: s.Level().GridPoint(guardian.Place)}, heading: s.Facing(), gait: min(99, d.gait/s.TicksPerStep()), gap: guardian.Steps}
	if isPast(first) {
		return nil
	}
	clear(d.seen)
	d.duels, d.queue = append(d.duels[:0], first), append(d.queue[:0], []int{0})
	safest, base := 0, left(first.player)
	for estimate := 0; estimate < len(d.queue) && len(d.duels) < maxDuels; {
		bucket := d.queue[estimate]
		if len(bucket) == 0 {
			estimate++
			continue
		}
		i := bucket[len(bucket)-1]
		if d.queue[estimate] = bucket[:len(bucket)-1]; isPast(d.duels[i]) {
			return d.trace(i)
		}
		if n := d.duels[i]; safest == 0 || n.steps+2*n.gap > d.duels[safest].steps+2*d.duels[safest].gap {
			safest = i
		}
		for n := range d.moves(i) {
			at := max(estimate, n.steps+left(n.player)-base)
			for len(d.queue) <= at {
				d.queue = append(d.queue, nil)
			}
			d.duels, d.queue[at] = append(d.duels, n), append(d.queue[at], len(d.duels))
		}
	}
	return d.trace(safest)
}

// moves yields what can follow a duel without a catch, and has not been seen.
func (d *dodger) moves(i int) iter.Seq[duel] {
	return func(yield func(duel) bool) {
		s, from := d.state, d.duels[i]
		end, linked := d.grid.Linked(from.player)
		for k, to := range [6]image.Point{from.player, from.player.Add(ways[0]), from.player.Add(ways[1]), from.player.Add(ways[2]), from.player.Add(ways[3]), end} {
			if !d.grid.Open(to) || k == 5 && !linked || s.Barred(s.Level().PlaceAt(to)) {
				continue
			}
			n := duel{stand: stand{player: to, guardian: from.guardian}, heading: to.Sub(from.player), gait: from.gait, steps: from.steps + 1, previous: i}
			ticks := s.StepTicks(from.player, to)
			if n.heading != from.heading {
				ticks, n.steps = ticks+d.slack, n.steps+d.slack/s.TicksPerStep()
			}
			if d.answer(&n, ticks); n.gap > 0 && !d.seen[n.stand] {
				if d.seen[n.stand] = true; !yield(n) {
					return
				}
			}
		}
	}
}

// answer moves the Guardian for so many ticks.
func (d *dodger) answer(n *duel, ticks int) {
	const sight = 2 * dodgeSteps
	d.chase.AimWithin(n.player, sight)
	gap, near := d.chase.Distance(n.guardian)
	if n.gap = gap; !near {
		n.gap = sight
		return
	}
	for n.gait += d.state.GuardianPace(gap) * ticks / d.state.TicksPerStep(); n.gait >= 100 && n.gap > 0; n.gait -= 100 {
		n.guardian, _ = d.chase.Next(n.guardian)
		n.gap--
	}
	n.stride = n.gait / 25
}

func (d *dodger) trace(i int) (path []image.Point) {
	for ; i > 0; i = d.duels[i].previous {
		path = append(path, d.duels[i].player)
	}
	slices.Reverse(path)
	return path
}
