package play

import (
	"fmt"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

func (s *ending) tellLevel() {
	state := s.run.State()
	t := state.Tally()
	s.heading, s.tone, s.choosing = fmt.Sprintf("Level %d cleared", t.Depth), view.Good, true
	medal := lore.Capital(t.Medal.String())
	if t.Medal < game.Gold {
		medal += fmt.Sprintf(" (%s: %s)", t.Medal+1, view.Clock(state.MedalTicks(t.Medal+1)))
	}
	s.rows = [][2]string{
		{"Time", fmt.Sprintf("%s, par %s", view.Clock(t.Ticks), view.Clock(t.ParTicks))},
		{"Medal", medal},
		{"Score", fmt.Sprintf("%d (+%d)", state.Carry().Score, t.Score)},
	}
	if level := state.Level(); level.NextOmen.Name != "" || level.Code.Version > 1 && t.Depth+1 == state.WinningDepth() {
		s.rows = append(s.rows, [2]string{"", "Next, " + lore.Omen(level.NextOmen, level.NextOmen.Name == "")})
	}
	s.rows = append(s.rows, [2]string{"", arrival(t.Depth + 1)})
	var items []widget.Item
	for i, boon := range state.Level().Offers {
		name, effect := lore.Boon(boon, state)
		if state.Rank(boon) > 0 {
			name += "+"
		}
		items = append(items, s.item(fmt.Sprintf("%-8s %s", name, effect), func() error { return s.descend(i) }))
	}
	s.menu = widget.NewMenu(items...)
}

// arrival says what is new on a level.
func arrival(depth int) string {
	if kind := map[int]string{2: "Sentinels patrol", 3: "Hounds sleep", 4: "Harpies roost"}[depth]; kind != "" {
		return kind + " below. Choose a boon:"
	}
	if view.Realm(depth) != view.Realm(depth-1) {
		return "Next: " + view.Realm(depth) + ". Choose a boon:"
	}
	return "Choose a boon:"
}

func (s *ending) tellRun() {
	setup, state := s.run.Setup(), s.run.State()
	s.heading, s.tone, s.rows = "Caught", view.Dire, story(s.run)
	again, fresh := setup, setup
	if setup.Origin == replay.Random {
		again.Origin = replay.Chosen
	}
	again.Assisted, fresh.Assisted = false, false
	fresh.Code.Seed, fresh.Code.Depth = levelgen.RandomSeed(), 1
	if setup.Drawing == nil {
		fresh.Origin = replay.Random
	}
	second := s.item("Same maze again", func() error { return s.doors.Begin(again) })
	if state.Outcome() == game.Cleared {
		s.heading, s.tone = "Escaped", view.Good
	}
	if state.Won() {
		second = widget.Item{Label: "Go on down, for score", Do: s.tellLevel}
	}
	items := []widget.Item{{Label: "Main menu", Do: s.doors.ToMenu}, second, s.item("New maze", func() error { return s.doors.Begin(fresh) })}
	if state.Won() {
		items[0], items[1] = items[1], items[0]
	}
	if setup.Origin == replay.Daily {
		items[2] = widget.Item{Label: "Copy my daily result", Do: func() {
			s.view.Say(view.Good, s.archive.CopyDailyResult(setup.Day(), setup.Code.Difficulty))
		}}
	}
	s.menu = widget.NewMenu(items...)
}

func (s *ending) tellRace() {
	g, ours := s.race, s.run.State().Tally()
	s.heading, s.tone = g.verdict(ours)
	result := func(t game.Tally) string {
		return [...]string{game.Playing: "stopped at", game.Cleared: "cleared in", game.Caught: "caught at"}[t.Outcome] + " " + lore.Seconds(t.Ticks) + " s"
	}
	s.rows = [][2]string{{"You", result(ours)}, {canvas.Shorten(lore.Capital(g.Name), 20), result(g.Result)}}
	for n := range g.ours {
		s.rows = append(s.rows, [2]string{fmt.Sprintf("Key %d", n+1), g.split(n)})
	}
	items := []widget.Item{
		s.item("Race again", func() error { return s.doors.Rematch(g.Ghost) }),
		s.item("Watch the ghost", func() error { return s.doors.Watch(g.Replay, 0) }),
		{Label: "Main menu", Do: s.doors.ToMenu},
	}
	if g.Replay.Levels() > 1 {
		items[1] = s.item("Race its next level", func() error { return s.doors.Race(g.Replay.From(1)) })
	}
	s.menu = widget.NewMenu(items...)
}
