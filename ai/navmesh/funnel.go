package navmesh

import "mythmaze/ai"

// pullTaut turns the portals into turns. A link cuts the string in two.
func (q *query) pullTaut() {
	q.turns = append(q.turns[:0], ai.Turn{Spot: q.start})
	from := 0
	for i, p := range q.portals {
		if p.isLink {
			q.funnel(q.portals[from:i], p.left)
			q.turns, from = append(q.turns, ai.Turn{Spot: p.right, Linked: true}), i+1
		}
	}
	q.funnel(q.portals[from:], q.goal)
}

// funnel goes on from the last turn, the apex, through the portals to the end.
//
// It keeps the angle within which all portals so far can be seen from the apex.
// Each portal narrows it. When one lies wholly beyond a side, the string must
// bend round that side's corner, which becomes the new apex.
func (q *query) funnel(portals []portal, end ai.Spot) {
	apex := q.turns[len(q.turns)-1].Spot
	left, right, leftAt, rightAt := apex, apex, 0, 0
	bend := func(corner ai.Spot) {
		if corner != apex {
			q.turns = append(q.turns, ai.Turn{Spot: corner})
		}
		apex, left, right = corner, corner, corner
	}
	for i := 0; i <= len(portals); i++ {
		p := portal{left: end, right: end}
		if i < len(portals) {
			p = portals[i]
		}
		switch {
		case turn(apex, left, p.right) < 0:
			bend(left)
			i = leftAt
		case turn(apex, right, p.left) > 0:
			bend(right)
			i = rightAt
		default:
			if turn(apex, left, p.left) >= 0 {
				left, leftAt = p.left, i
			}
			if turn(apex, right, p.right) <= 0 {
				right, rightAt = p.right, i
			}
		}
	}
	bend(end)
}

// turn is positive if, seen from the apex, b lies to the right of a.
func turn(apex, a, b ai.Spot) int { return (a.X-apex.X)*(b.Y-apex.Y) - (a.Y-apex.Y)*(b.X-apex.X) }
