package bot

import (
	"image"
	"slices"

	"mythmaze/game"
)

// The explorer of rules 1 has a mind and no hands: it gives the rules its steps
// directly. It stays as it is, since scripts rely on its results.
type explorer struct {
	mind

	path    []image.Point // to walk, the next tile last
	heading image.Point
	dueAt   int  // the tick on which it has reacted
	reacted bool // to the turn that it is about to make
	astray  int  // steps left of a wrong turn
}

func newExplorer(s *game.State) *explorer { return &explorer{mind: newMind(s)} }

func (e *explorer) command() game.Command {
	s := e.state
	if s.Choosing() {
		return game.FirstBoon + game.Command(e.roll(len(s.Level().Offers)))
	}
	if !s.Ready() || s.Ticks() < e.dueAt {
		return game.Nothing
	}
	guardian, chased := s.Guardian()
	if command := e.reachForItem(guardian, chased); command != game.Nothing {
		return command
	}
	at := position(s)
	if e.astray > 0 && s.Known().Open(at.Add(e.heading)) {
		e.astray, e.path = e.astray-1, e.path[:0]
		return game.Toward(e.heading)
	}
	e.astray = 0

	outlook, threatened := e.look(chased), chased && guardian.Steps < alarmSteps
	if outlook != e.outlook || len(e.path) == 0 || threatened && !e.reacted || e.purpose == exploring && !s.Unexplored(e.path[0]) {
		e.outlook = outlook
		e.path, e.purpose = e.scout.plan(e.path[:0], e.heading)
	}
	if len(e.path) == 0 { // it stands on the teleporter or altar that it wanted
		e.dueAt = s.Ticks() + reactionTicks
		return game.Use
	}
	return e.step(at, threatened)
}

// step walks on. A bend in a corridor takes no thought, as a glide follows it.
// Every other turn takes a reaction, and may go wrong.
func (e *explorer) step(at image.Point, threatened bool) game.Command {
	next := e.path[len(e.path)-1]
	way, open := next.Sub(at), slices.DeleteFunc(slices.Clone(ways[:]), func(way image.Point) bool { return !e.state.Known().Open(at.Add(way)) })
	if isBend := len(open) == 2 && way != e.heading.Mul(-1); way != e.heading && !isBend {
		if e.reacted = !e.reacted; e.reacted {
			if e.dueAt = e.state.Ticks() + reactionTicks; !threatened && e.roll(100) < doubtPercent {
				e.dueAt += 2 * reactionTicks
			}
			return game.Nothing
		}
		// Nobody turns straight into a Guardian that is in plain sight.
		if wrong := open[e.roll(len(open))]; e.roll(100) < wrongTurnPercent && wrong != way && (!threatened || e.scout.isSafe(at.Add(wrong.Mul(2)), 2)) {
			e.heading, e.astray, e.path = wrong, wrongTurnSteps, e.path[:0]
			if threatened {
				e.astray = 1
			}
			return game.Toward(wrong)
		}
	}
	e.heading, e.path, e.reacted = way, e.path[:len(e.path)-1], false
	return e.state.StepTo(next)
}
