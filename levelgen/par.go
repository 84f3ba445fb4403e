package levelgen

import (
	"math"
	"slices"

	"mythmaze/ai"
)

// par returns the fewest steps from the start through all keys to the exit.
// Five keys have only 120 orders, so it tries them all. It puts the keys in the
// best one.
func par(level *Level, field *ai.FlowField) int {
	keys := len(level.Keys)
	stops := slices.Concat(level.Keys, []Place{level.Start, level.Exit})
	start, exit := keys, keys+1

	steps := make([][]int, keys) // from each key to each stop
	for key := range steps {
		field.Aim(level.GridPoint(stops[key]))
		for _, stop := range stops {
			distance, _ := field.Distance(level.GridPoint(stop))
			steps[key] = append(steps[key], distance)
		}
	}

	var rest func(from int, held uint) int
	rest = func(from int, held uint) int {
		if held == 1<<keys-1 {
			return steps[from][exit]
		}
		best := math.MaxInt
		for key := range keys {
			if held&(1<<key) == 0 {
				best = min(best, steps[key][from]+rest(key, held|1<<key))
			}
		}
		return best
	}
	for from, held, n := start, uint(0), 0; n < keys; n++ {
		key := 0
		for held&(1<<key) != 0 || steps[key][from]+rest(key, held|1<<key) != rest(from, held) {
			key++
		}
		level.Keys[n], from, held = stops[key], key, held|1<<key
	}
	return rest(start, 0)
}

// timeLimit returns the seconds for a level with the given par, rounded up.
func (g *generator) timeLimit(par int) int {
	d, pace := g.difficulty, g.rules.StepsPerSecond
	slack := max(d.SlackPercent-d.SlackPerLevel*(g.code.Depth-1), d.SlackMinPercent)
	slack = slack * d.SlackScale[g.layout.String()] / 100
	if g.code.Maze == Maze3D {
		slack = slack * d.SlackScale[Maze3D.String()] / 100
	}
	return g.rules.Timer.GraceSeconds + (ceilPercent(par, slack)+pace-1)/pace
}
