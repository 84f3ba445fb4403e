package evolve

import (
	"fmt"
	"image"
	"slices"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"mythmaze/assets"
	"mythmaze/levelgen/internal/dice"
)

// A Plan says what [Grow] is to make.
type Plan struct {
	// Version is the rules version whose grammar is used.
	Version int
	Seed    uint64
	// Side is the lattice's, from 3 to [MaxSide].
	Side int
	// Route is the edges wanted from S to F, and Rooms the rooms in all. Growth
	// ends early if the lattice is full.
	Route, Rooms int
}

// A grammar is a file of assets/rules, whose comments explain its notation.
type grammar struct {
	TypeWeights   [len(ordinary)]int `toml:"type_weights"`
	Route, Branch []rule
}

// grammars holds that of each rules version, from 1. It panics on one that does
// not parse: they are built in, so that is a broken build.
var grammars = sync.OnceValue(func() (all []grammar) {
	for version := 1; assets.Grammar(version) != nil; version++ {
		all = append(all, grammar{})
		if err := toml.Unmarshal(assets.Grammar(version), &all[version-1]); err != nil {
			panic(fmt.Sprintf("grammar of rules version %d: %v", version, err))
		}
	}
	return all
})

type rule struct {
	Name      string
	Weight    int
	Find, Put []string
}

// A match lays a rule's pattern on the lattice: its corner, and the ways in
// which its columns and its rows then run.
type match struct {
	corner       int
	across, down way
}

type grower struct {
	*Graph
	grammar grammar
	dice    *dice.Dice
	matches []match
}

// Grow rewrites a line from S to F into a first mission graph. The error is for
// a plan out of range.
func Grow(plan Plan) (*Graph, error) {
	if plan.Side < 3 || plan.Side > MaxSide || plan.Route > MaxRooms/2 || plan.Rooms > MaxRooms-2 {
		return nil, fmt.Errorf("a plan has a side from 3 to %d, a route of at most %d and at most %d rooms", MaxSide, MaxRooms/2, MaxRooms-2)
	}
	all := grammars()
	if plan.Version < 1 || plan.Version > len(all) {
		return nil, fmt.Errorf("there is no rules version %d", plan.Version)
	}
	g := &grower{Graph: newGraph(image.Pt(plan.Side, plan.Side)), grammar: all[plan.Version-1], dice: dice.New(plan.Seed)}
	g.drawAxiom()
	var s surveyor
	g.rewriteUntil(g.grammar.Route, func() bool { return s.survey(g.Graph).route >= plan.Route })
	g.rewriteUntil(g.grammar.Branch, func() bool { return s.survey(g.Graph).rooms >= plan.Rooms })
	return g.cropped(), nil
}

// drawAxiom joins S to F right across the lattice, somewhere near its middle.
func (g *grower) drawAxiom() {
	last, w := g.size.X-1, way(g.dice.Below(int(ways)))
	along := g.dice.Between((last+2)/3, last-(last+2)/3)
	start := g.index([ways]image.Point{north: {along, last}, east: {0, along}, south: {along, 0}, west: {last, along}}[w])
	g.setKind(start, Start)
	g.setKind(start+last*g.step(w), Finish)
	g.setLine(g.start, g.finish, w, true)
}

// rewriteUntil also ends when no rule matches anywhere. Every rule adds a room,
// so it does end.
func (g *grower) rewriteUntil(rules []rule, done func() bool) {
	var all []int
	for _, r := range rules {
		all = append(all, r.Weight)
	}
	for weights := slices.Clone(all); !done() && slices.Max(weights) > 0; {
		i := g.dice.Weighted(weights...)
		if g.findAll(rules[i].Find); len(g.matches) == 0 {
			weights[i] = 0
			continue
		}
		g.put(rules[i].Put, dice.Pick(g.dice, g.matches))
		copy(weights, all)
	}
}

func (g *grower) findAll(pattern []string) {
	g.matches = g.matches[:0]
	for corner, p := range g.points {
		for across := north; across < ways && p.fits(pattern[0][0]); across++ {
			for _, down := range [2]way{(across + 1) % ways, (across + 3) % ways} {
				if m := (match{corner, across, down}); g.finds(pattern, m) {
					g.matches = append(g.matches, m)
				}
			}
		}
	}
}

// lay returns the point under a character of a pattern. For a character between
// two points it returns the first, and the way to the second.
func (g *grower) lay(m match, x, y int) (i int, w way) {
	i = m.corner + x/2*g.step(m.across) + y/2*g.step(m.down)
	if x%2 == 1 {
		return i, m.across
	}
	return i, m.down
}

// finds reads in order, and no symbol fits the frame, so it never leaves the lattice.
func (g *grower) finds(pattern []string, m match) bool {
	for y, row := range pattern {
		for x, symbol := range []byte(row) {
			i, w := g.lay(m, x, y)
			isPoint, isLine := x%2+y%2 == 0, x%2+y%2 == 1
			if isPoint && !g.points[i].fits(symbol) || isLine && g.points[i].has(w) != (symbol != ' ') {
				return false
			}
		}
	}
	return true
}

func (p point) fits(symbol byte) bool {
	switch symbol {
	case '.':
		return p.isEmpty()
	case '=':
		return p.isPassing()
	case '?':
		return p.kind.isOrdinary()
	}
	return p.kind == Kind(symbol)
}

func (g *grower) put(pattern []string, m match) {
	for y, row := range pattern {
		for x, symbol := range []byte(row) {
			switch i, w := g.lay(m, x, y); {
			case x%2+y%2 == 1:
				g.setLine(i, i+g.step(w), w, symbol != ' ')
			case symbol == '*':
				g.setKind(i, ordinary[g.dice.Weighted(g.grammar.TypeWeights[:]...)])
			case 'A' <= symbol && symbol <= 'Z':
				g.setKind(i, Kind(symbol))
			}
		}
	}
}
