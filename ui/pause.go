package ui

import (
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

// pause hides the maze, or stopping the clock would be the way to study it.
type pause struct {
	*app
	play *play
	menu *widget.Menu
}

func newPause(p *play) *pause {
	s := &pause{app: p.app, play: p}
	quit := "Save and quit"
	if s.run.ghost != nil {
		quit = "Quit the race"
	}
	s.menu = widget.NewMenu(
		widget.Item{Label: "Resume", Do: s.resume},
		widget.Item{Label: "How to play", Do: func() { s.push(newHelp(s.app)) }},
		widget.Item{Label: "Settings", Do: func() { s.push(newSettingsForm(s.app)) }},
		widget.Item{Label: "Main menu", Do: s.toMenu},
		widget.Item{Label: quit, Do: s.quit},
	)
	return s
}

func (s *pause) resume() {
	s.pop()
	s.play.resume()
}

func (s *pause) press(press keys.Press) {
	switch {
	case s.menu.Press(press):
	case press.Action == keys.Pause:
		s.resume()
	case press.Action == keys.Help:
		s.push(newHelp(s.app))
	case press.Action == keys.Copy:
		s.copyCode(s.play.view)
	case press.Action == keys.Quit:
		s.quit()
	}
}

func (s *pause) draw(c canvas.Canvas) {
	body := s.play.view.DrawBars(c, "<pause> resume", "<copy> copy code", "<quit> quit")
	card := body.Card(34, s.menu.Len()+5, canvas.Bold(c.Theme.Colours.Accent, "Paused"))
	s.menu.Draw(card.Rows(1, s.menu.Len()))
	card.Centre(card.Height()-3, c.Dim(describe(s.run.code())))
	card.Centre(card.Height()-2, c.Dim("in "+view.Realm(s.run.code().Depth)))
}
