package bot

import (
	"image"
	"math/rand/v2"
	"slices"

	"mythmaze/ai"
	"mythmaze/game"
	"mythmaze/levelgen"
)

// The explorer's nature. These were set so that its first levels take as long as
// people's did, and are the yardstick for the rules: tune the rules, never these.
const (
	reactionTicks    = 12 // a quarter of a second
	doubtPercent     = 50 // of turns take it three reactions, unless it is chased
	wrongTurnPercent = 22
	wrongTurnSteps   = 8  // before it notices
	greedSteps       = 12 // how far it goes for something that it sees
	alarmSteps       = 25 // within which it minds the Guardian
	panicSteps       = 6  // within which it reaches for an item
)

// An explorer knows what the screen shows: the tiles that it has seen, the eight
// points of the compass, and where the Guardian is.
type explorer struct {
	state  *game.State
	random *rand.PCG
	scout  scout

	path    []image.Point // to walk, the next tile last
	purpose purpose
	outlook outlook
	heading image.Point
	dueAt   int  // the tick on which it has reacted
	reacted bool // to the turn that it is about to make
	astray  int  // steps left of a wrong turn
}

// An outlook is all that would make the explorer think again if it changed.
type outlook struct {
	keysLeft, goalsSeen, findsSeen, floor int
	chased, threaded                      bool
}

func newExplorer(s *game.State) *explorer {
	code := s.Level().Code
	e := &explorer{state: s, random: rand.NewPCG(uint64(code.Seed), uint64(code.Depth))}
	e.scout = scout{state: s, field: ai.NewFlowField(s.Known()), danger: ai.NewFlowField(s.Known())}
	return e
}

func (e *explorer) roll(n int) int { return int(e.random.Uint64() >> 33 % uint64(n)) }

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

func (e *explorer) look(chased bool) outlook {
	s := e.state
	o := outlook{keysLeft: len(s.KeysLeft()), floor: s.Player().Floor, chased: chased, threaded: len(s.Thread()) > 0}
	for _, goal := range s.Goals() {
		if s.Seen(goal) {
			o.goalsSeen++
		}
	}
	for _, find := range s.Finds() {
		if s.Seen(find.Place) {
			o.findsSeen++
		}
	}
	return o
}

// reachForItem spins a thread when lost, and keeps the rest for the Guardian.
func (e *explorer) reachForItem(guardian game.Sighting, chased bool) game.Command {
	s := e.state
	_, lured := s.Lure()
	_, warded := s.Ward()
	for slot, item := range s.Carry().Items {
		wanted := chased && guardian.Steps <= panicSteps && !lured && !warded && (item == levelgen.Hourglass || e.roll(4) == 0)
		if item == levelgen.Thread {
			wanted = e.purpose == exploring && !e.outlook.threaded && len(s.Thread()) == 0 && 2*s.TicksLeft() < s.TimeLimit()
		}
		if wanted && item != levelgen.NoItem {
			return game.FirstItem + game.Command(slot)
		}
	}
	return game.Nothing
}
