package ui

import (
	"fmt"
	"strconv"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

// An ending is the card after a level: cleared, caught or escaped.
type ending struct {
	*app
	state *game.State
	view  *view.View
	menu  *widget.Menu
}

func newEnding(p *play) *ending {
	s := &ending{app: p.app, state: p.state, view: p.view}
	try := func(do func() error) func() {
		return func() {
			if err := do(); err != nil {
				s.view.Say(view.Dire, sentence(err))
			}
		}
	}
	fresh := s.run.first
	fresh.Version, fresh.Seed, fresh.Depth = levelgen.NewestVersion, levelgen.RandomSeed(), 1
	var (
		down     = widget.Item{Label: fmt.Sprintf("On to level %d", s.run.code().Depth+1), Do: try(s.descend)}
		again    = widget.Item{Label: "Same maze again", Do: try(func() error { return s.startRun(s.run.first, s.run.drawing, s.run.turnBased) })}
		another  = widget.Item{Label: "New maze", Do: try(func() error { return s.startRun(fresh, s.run.drawing, s.run.turnBased) })}
		mainMenu = widget.Item{Label: "Main menu", Do: s.toMenu}
	)
	switch {
	case s.state.Outcome() == game.Caught || s.run.code().Depth == levelgen.MaxDepth:
		s.menu = widget.NewMenu(mainMenu, again, another)
	case s.state.Won():
		s.menu = widget.NewMenu(mainMenu, down, another)
	default:
		s.menu = widget.NewMenu(down)
	}
	return s
}

func (s *ending) press(press keys.Press) {
	switch {
	case s.menu.Press(press):
	case press.Action == keys.Copy:
		s.copyCode(s.view)
	case press.Action == keys.Quit:
		s.quit()
	case press.Escape() && s.state.Outcome() == game.Caught:
		s.toMenu()
	}
}

func (s *ending) heading(c canvas.Canvas) canvas.Line {
	switch colours := c.Theme.Colours; {
	case s.state.Outcome() == game.Caught:
		return canvas.Bold(colours.Danger, "Caught")
	case s.state.Won():
		return canvas.Bold(colours.Good, "Escaped")
	default:
		return canvas.Bold(colours.Good, fmt.Sprintf("Level %d cleared", s.run.code().Depth))
	}
}

func (s *ending) facts() [][2]string {
	state, level := s.state, s.state.Level()
	facts := [][2]string{
		{"Time", fmt.Sprintf("%s, par %s", view.Clock(state.Ticks()), view.Clock(state.ParTicks()))},
		{"Steps", fmt.Sprintf("%d, par %d", state.Steps(), level.Par)},
	}
	if state.Outcome() == game.Caught || state.Won() {
		facts = [][2]string{
			{"Reached", fmt.Sprintf("level %d, %d of %d keys", level.Code.Depth, len(level.Keys)-len(state.KeysLeft()), len(level.Keys))},
			{"Time in all", view.Clock(s.run.ticks + state.Ticks())},
		}
	}
	facts = append(facts, [2]string{"Score", strconv.Itoa(state.Carry().Score)}, [2]string{"Code", view.Name(level)})
	if level.Code != s.run.first && level.HasCode() {
		facts = append(facts, [2]string{"Whole run", s.run.first.String()})
	}
	return facts
}

func (s *ending) draw(c canvas.Canvas) {
	const textWidth = 32
	s.view.Draw(c, s.now, "<Enter> choose", "<c> copy code", "<q> quit")
	body := c.Rows(1, c.Height()-3)
	facts := s.facts()
	height := len(facts) + s.menu.Len() + 3
	chartSide := min(body.Width()-textWidth-12, 2*(body.Height()-2), s.state.Level().Size.X)
	chartSide = s.view.ChartSide(chartSide)

	card := body.Card(textWidth+3+chartSide, max(height, (chartSide+1)/2), s.heading(c))
	s.view.DrawChart(card.Part(textWidth+3, 0, chartSide, card.Height()), view.Chart{Floor: s.state.Player().Floor, Revealed: true})
	text := card.Part(0, 0, textWidth, card.Height()).Middle(textWidth, height)
	for y, fact := range facts {
		text.Print(0, 1+y, c.Dim(fact[0]))
		text.Right(1+y, c.Plain(fact[1]))
	}
	s.menu.Draw(text.Rows(len(facts)+2, s.menu.Len()))
}
