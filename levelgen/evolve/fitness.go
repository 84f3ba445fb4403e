package evolve

// Bounds are the least and the most edges wanted on the route from S to F. The
// best route lies midway between them.
type Bounds struct{ Low, High int }

// A fixed is a number in billionths.
type fixed int64

const one fixed = 1e9

func (f fixed) float() float64 { return float64(f) / float64(one) }

// sigmoids holds 1/(1+e^-x) for x = 0, 1, 2 and so on, until it rounds to one.
// math.Exp would not do: its last digit differs between processors.
var sigmoids = [...]fixed{
	500_000_000, 731_058_579, 880_797_078, 952_574_127, 982_013_790, 993_307_149,
	997_527_377, 999_088_949, 999_664_650, 999_876_605, 999_954_602, 999_983_299,
	999_993_856, 999_997_740, 999_999_168, 999_999_694, 999_999_887, 999_999_959,
	999_999_985, 999_999_994, 999_999_998, 999_999_999, 1_000_000_000,
}

func sigmoid(x int) fixed {
	if x < 0 {
		return one - sigmoid(-x)
	}
	return sigmoids[min(x, len(sigmoids)-1)]
}

func (s survey) fitness(b Bounds) fixed {
	path := min(sigmoid(s.route-b.Low), sigmoid(b.High-s.route))
	variety := one * fixed(s.mixedEdges) / fixed(s.edges)
	return (6*path + 4*variety) / 10
}

// ceiling is the fitness of a perfect graph.
func (b Bounds) ceiling() fixed {
	return survey{route: (b.Low + b.High) / 2, edges: 1, mixedEdges: 1}.fitness(b)
}

// Fitness rates a graph from 0 to 1. With d the fewest edges from S to F, it is
//
//	0.6·min(σ(d − Low), σ(High − d)) + 0.4·variety
//
// where σ is the logistic function, and variety is the share of edges that join
// rooms of different types.
func (g *Graph) Fitness(b Bounds) float64 { return new(surveyor).survey(g).fitness(b).float() }

// Route returns the fewest edges from S to F.
func (g *Graph) Route() int { return new(surveyor).survey(g).route }
