package friends

import (
	"slices"
	"time"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/live"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/view"
)

// A gallery watches one of those who are still running, by playing their commands as they come.
type gallery struct {
	level   *levelgen.Level
	watched string
	state   *game.State
	view    *view.View
}

func (g *gallery) watch(racer live.Racer) {
	g.watched, g.state = racer.Name, game.Start(g.level, game.Carry{})
	for _, command := range racer.Commands {
		game.Step(g.state, command)
	}
	g.view = view.New(g.state)
	g.view.Revealed = true
}

func (g *gallery) index(sight live.Sight) int {
	return slices.IndexFunc(sight.Racers, func(r live.Racer) bool { return r.In && r.Name == g.watched })
}

// next turns to the one behind in the standings, or else to the leader.
func (g *gallery) next(sight live.Sight) {
	from := g.index(sight)
	for i := range sight.Racers {
		if racer := sight.Racers[(from+1+i)%len(sight.Racers)]; racer.Racing() {
			g.watch(racer)
			return
		}
	}
}

func (g *gallery) follow(sight live.Sight, now time.Time) {
	if i := g.index(sight); i < 0 || !sight.Racers[i].Racing() && g.state.Ticks() == len(sight.Racers[i].Commands) && !g.view.Animated() {
		g.next(sight)
	}
	if i := g.index(sight); i >= 0 {
		for _, command := range sight.Racers[i].Commands[g.state.Ticks():] {
			g.view.Notice(game.Step(g.state, command), now)
		}
		g.view.Rivals, g.view.Facts = sight.Rivals(i), sight.Facts()
	}
}

func (g *gallery) changed() bool { return g.view != nil && (g.view.Changed() || g.view.Animated()) }

// draw reports whether there is anybody to show.
func (g *gallery) draw(c canvas.Canvas, now *settings.Live, at time.Time) bool {
	if g.view == nil {
		return false
	}
	g.view.Still, g.view.Zoom = now.ReducedMotion, now.Zoom
	g.view.Tell(view.Bright, "Watching "+g.watched)
	g.view.Draw(c, at, "<←→> another", "<Esc> leave")
	return true
}
