package levelgen

import (
	"slices"

	"mythmaze/ai"
	"mythmaze/levelgen/internal/dice"
)

// foretell gives a level its omen or makes it the finale, and lays the omen's features.
func (g *generator) foretell(level *Level, field *ai.FlowField) {
	depth := g.code.Depth
	omen := g.omenAt(depth)
	level.Omen, level.NextOmen = omen.Omen, g.omenAt(depth+1).Omen
	if level.Finale = depth == g.rules.Timer.FinaleDepth; level.Finale {
		level.Seconds = 0
	}
	if omen.Name != "" {
		level.Seconds = max(ceilPercent(level.Seconds, omen.TimePercent), level.Par/g.rules.StepsPerSecond+g.rules.Timer.GraceSeconds+1)
		l := newLayer(level, field, g.dice(streamFeatures, 0), omen)
		for l.floor = range level.Floors {
			layings[omen.Feature.Lay](l)
		}
	}
}

// omenAt deals from one shuffled deck for the whole run, so that an omen comes
// round again only after all the others.
func (g *generator) omenAt(depth int) omenRules {
	deck, finale := slices.Clone(g.rules.Omens), g.rules.Timer.FinaleDepth
	if len(deck) == 0 || depth == 1 || depth == finale {
		return omenRules{}
	}
	dice.Shuffle(dice.New(uint64(g.code.Seed), g.code.Version, streamOmens), deck)
	if depth > finale {
		depth--
	}
	return deck[(depth-2)%len(deck)]
}
