package ai

import "image"

// A step costs fleeStep, and each step between a refuge and the threat is worth
// fleeWorth. That it is worth more than it costs is the whole idea.
const fleeStep, fleeWorth = 5, 6

// A FleeField leads away from a threat.
//
// Walking up a [FlowField] ends in the nearest corner. Here every tile is a refuge
// that is the better the farther it lies from the threat, and the field leads to
// the best one less the walk there. So it leaves a room by the door, and may even
// brush past the threat for open country.
type FleeField struct {
	threat *FlowField
	risks  []int32
	queue  []int32
	done   []bool
}

// NewFleeField returns a field over g. It has no value anywhere until
// [FleeField.Aim] is called.
func NewFleeField(g *Grid) *FleeField {
	return &FleeField{threat: NewFlowField(g), risks: make([]int32, len(g.open)), queue: make([]int32, 0, len(g.open)), done: make([]bool, len(g.open))}
}

// Aim makes the field lead away from threat. As with [FlowField.Aim], that is free
// if nothing has changed, and must follow any change to the grid.
//
// It is Dijkstra's search from all tiles at once, and needs no heap: the refuges
// come sorted from the first fill, the tiles reached by a step sort themselves as in
// any breadth-first search, and the two lists are merged.
func (f *FleeField) Aim(threat image.Point) {
	if !f.threat.Aim(threat) {
		return
	}
	g, refuges := f.threat.grid, f.threat.queue[:f.threat.reached]
	risks, done, queue, stride := f.risks, f.done, f.queue[:0], int32(g.stride)
	for _, entry := range refuges {
		risks[uint32(entry)], done[uint32(entry)] = -fleeWorth*int32(entry>>32), false
	}
	offer := func(tile, risk int32) {
		if risk < risks[tile] && g.open[tile] != 0 {
			risks[tile], queue = risk, append(queue, tile)
		}
	}
	for far, head := len(refuges)-1, 0; far >= 0 || head < len(queue); {
		var tile int32
		if far < 0 || head < len(queue) && risks[queue[head]] <= -fleeWorth*int32(refuges[far]>>32) {
			tile, head = queue[head], head+1
		} else {
			tile, far = int32(uint32(refuges[far])), far-1
		}
		if done[tile] {
			continue
		}
		done[tile] = true
		next := risks[tile] + fleeStep
		offer(tile-stride, next)
		offer(tile-1, next)
		offer(tile+1, next)
		offer(tile+stride, next)
		if f.threat.linked[tile] {
			end, _ := g.Linked(g.point(int(tile)))
			offer(int32(g.index(end)), next)
		}
	}
}

// Risk returns the height of the field at p: the least, over all tiles, of five times
// the steps there less six times that tile's steps from the threat. It reports
// false for rock and for tiles that the threat cannot reach.
func (f *FleeField) Risk(p image.Point) (int, bool) {
	if _, ok := f.threat.Distance(p); !ok {
		return 0, false
	}
	return int(f.risks[f.threat.grid.index(p)]), true
}

// Next returns the step to take from p, which of equals is the one straight away
// from the threat. It reports false where p is the best refuge, and wherever Risk does.
func (f *FleeField) Next(p image.Point) (image.Point, bool) {
	here, ok := f.Risk(p)
	downhill := func(next image.Point) bool {
		risk, reached := f.Risk(next)
		return ok && reached && risk+fleeStep == here
	}
	if next, ok := straightest(p, p.Mul(2).Sub(f.threat.target), downhill); ok {
		return next, true
	}
	if end, linked := f.threat.grid.Linked(p); linked && downhill(end) {
		return end, true
	}
	return p, false
}
