package ui

import (
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/widget"
)

// The title is the main menu.
type title struct {
	*app
	items *widget.Menu
}

// menu is made when first needed, so a game that opens on a level reads no saves.
func (s *title) menu() *widget.Menu {
	if s.items != nil {
		return s.items
	}
	a := s.app
	a.save() // in case a run could not be written before
	saves, problems := a.store.Saves()
	a.problems.add(problems...)
	var items []widget.Item
	if r := a.run; r != nil && r.failure != nil && !r.finished() {
		items = append(items, widget.Item{Label: "Continue", Do: a.attempt(func() error { return a.goOn(r) })})
	} else if len(saves) == 1 {
		items = append(items, widget.Item{Label: "Continue", Do: a.attempt(func() error { return a.resume(saves[0]) })})
	} else if len(saves) > 1 {
		items = append(items, widget.Item{Label: "Continue", Do: func() { a.push(newSaveList(a, saves)) }})
	}
	s.items = widget.NewMenu(append(items,
		widget.Item{Label: "Play", Do: func() { a.push(newGameForm(a)) }},
		widget.Item{Label: "Daily", Do: func() { a.push(newDaily(a)) }},
		widget.Item{Label: "Scores", Do: func() { a.push(newScores(a)) }},
		widget.Item{Label: "Settings", Do: func() { a.push(newSettingsForm(a)) }},
		widget.Item{Label: "How to play", Do: func() { a.push(newHelp(a)) }},
		widget.Item{Label: "Quit", Do: a.quit},
	)...)
	return s.items
}

func (s *title) press(press keys.Press) {
	switch {
	case press.Is('0' + levelgen.NewestVersion): // a code is being typed
		form := newGameForm(s.app)
		s.push(form)
		form.press(press)
	case s.menu().Press(press):
	case press.Action == keys.Help:
		s.push(newHelp(s.app))
	case press.Action == keys.Quit:
		s.quit()
	}
}

// paste takes a friend's code or challenge without asking the player to find the
// form first.
func (s *title) paste(paste *terminal.Paste) {
	form := newGameForm(s.app)
	s.push(form)
	form.paste(paste)
}

func (s *title) draw(c canvas.Canvas) {
	s.drawBackdrop(c, 46)
	menu := s.menu()
	logo, gap := newLogo(c.Height() >= 22), bit(c.Height() >= 19)
	body := c.Rows(0, c.Height()-1).Middle(c.Width(), logo.rows()+1+2*gap+menu.Len())
	logo.draw(body)
	y := logo.rows() + gap
	body.Centre(y, canvas.Join(canvas.Bold(c.Theme.Colours.Text, "Mythical Maze"), c.Dim(" · time is your health")))
	menu.Draw(body.Rows(y+1+gap, menu.Len()))
	c.Centre(c.Height()-1, c.Hints(c.Width(), "<↑↓> choose", "<Enter> go", "or paste a friend's code"))
}
