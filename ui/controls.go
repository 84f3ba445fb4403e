package ui

import (
	"image"
	"slices"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/steer"
)

// alarmSteps is how near the Guardian ends a run of steps in turn-based play.
const alarmSteps = 8

// control takes a key that acts in the maze.
func (s *play) control(press keys.Press) {
	if s.run.turnBased {
		s.controlTurn(press)
	} else {
		s.controlRealTime(press)
	}
}

func (s *play) controlRealTime(press keys.Press) {
	way, isWay := press.Action.Way()
	switch {
	case isWay && press.Shifted():
		s.steering.Nudge(way)
	case isWay:
		s.steering.Glide(way, s.now)
	case press.Action == keys.Use:
		s.steering.Stop()
		s.pending = game.Use
	case press.Action == keys.Wait:
		s.steering.Stop()
	default:
		return
	}
	s.clock.start(s.now)
	if s.state.Ready() && s.clock.borrow(s.now) {
		s.tick()
	}
}

// nextCommand returns what the player does now that a step is possible.
func (s *play) nextCommand() game.Command {
	if command := s.pending; command != game.Nothing {
		s.pending = game.Nothing
		return command
	}
	return game.Toward(s.steering.Next(floorPlan{s.state}, s.state.Player().Tile, s.now))
}

// controlTurn charges nothing for walking into a wall.
func (s *play) controlTurn(press keys.Press) {
	plan, player := floorPlan{s.state}, s.state.Player()
	way, isWay := press.Action.Way()
	_, onTeleporter := s.state.Teleporter(player)
	switch {
	case isWay && press.Shifted():
		for step := range steer.Run(plan, player.Tile, way) {
			if !s.turn(game.Toward(step)) {
				break
			}
		}
	case isWay && plan.Open(player.Tile.Add(way)):
		s.turn(game.Toward(way))
	case press.Action == keys.Use && onTeleporter:
		s.turn(game.Use)
	case press.Action == keys.Wait:
		s.turn(game.Nothing)
	}
}

// turn reports whether all is so quiet that a run may go on.
func (s *play) turn(command game.Command) bool {
	events := game.Turn(s.state, command)
	s.notice(events)
	guardian, awake := s.state.Guardian()
	return events == game.Moved && !s.over() && (!awake || guardian.Steps > alarmSteps)
}

// A floorPlan is the player's floor, as steering sees it.
type floorPlan struct{ state *game.State }

func (f floorPlan) place(tile image.Point) levelgen.Place {
	return levelgen.Place{Floor: f.state.Player().Floor, Tile: tile}
}

func (f floorPlan) Open(tile image.Point) bool { return f.state.Level().Open(f.place(tile)) }

func (f floorPlan) Halts(tile image.Point) bool {
	_, teleporter := f.state.Teleporter(f.place(tile))
	return teleporter || f.place(tile) == f.state.Level().Exit
}

// Lures leaves out a shut exit and a teleporter that leads away from the keys:
// being pulled onto one would only stop the glide.
func (f floorPlan) Lures(tile image.Point) bool {
	return slices.Contains(f.state.KeysLeft(), f.place(tile)) || f.place(tile) == f.state.Compass()
}
