package ui

import (
	"strings"

	"mythmaze/assets"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/theme"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

// The title is the main menu.
type title struct {
	*app
	menu *widget.Menu
}

func newTitle(a *app) *title {
	return &title{a, widget.NewMenu(
		widget.Item{Label: "Play", Do: func() { a.push(newGameForm(a)) }},
		widget.Item{Label: "How to play", Do: func() { a.push(newHelp(a)) }},
		widget.Item{Label: "Quit", Do: a.quit},
	)}
}

func (s *title) press(press keys.Press) {
	switch {
	case s.menu.Press(press):
	case press.Action == keys.Help:
		s.push(newHelp(s.app))
	case press.Action == keys.Quit:
		s.quit()
	}
}

// paste takes a friend's code without asking the player to find the form first.
func (s *title) paste(paste *terminal.Paste) {
	form := newGameForm(s.app)
	s.push(form)
	form.paste(paste)
}

func (s *title) draw(c canvas.Canvas) {
	s.drawBackdrop(c, 46)
	logo := newLogo(c.Height() >= 17+s.menu.Len())
	gap := min(1, c.Height()/20)
	body := c.Rows(0, c.Height()-1).Middle(c.Width(), logo.rows()+1+2*gap+s.menu.Len())
	logo.draw(body)
	y := logo.rows() + gap
	body.Centre(y, canvas.Join(canvas.Bold(c.Theme.Colours.Text, "Mythical Maze"), c.Dim(" · time is your health")))
	s.menu.Draw(body.Rows(y+1+gap, s.menu.Len()))
	c.Centre(c.Height()-1, c.Hints(c.Width(), "<↑↓> choose", "<Enter> go", "or paste a code"))
}

// drawBackdrop puts a maze behind a menu that is so many columns wide.
func (a *app) drawBackdrop(c canvas.Canvas, clearing int) {
	if a.backdrop == nil {
		level, err := levelgen.Generate(levelgen.Code{
			Version: levelgen.NewestVersion, Difficulty: levelgen.Medium, Layout: levelgen.BSP, Seed: levelgen.RandomSeed(), Depth: 1,
		})
		if err != nil {
			return // a plain background will do
		}
		a.backdrop = view.NewBackdrop(level)
	}
	a.backdrop.Draw(c, clearing)
}

// A logo is rows of pixels, in which # is lit.
type logo []string

// newLogo sets the second word at twice the size if it is to be large.
func newLogo(large bool) logo {
	first, second, _ := strings.Cut(assets.Logo(), "\n\n")
	rows := append(strings.Fields(first), "")
	for _, row := range strings.Fields(second) {
		if large {
			row = strings.NewReplacer("#", "##", ".", "..").Replace(row)
			rows = append(rows, row)
		}
		rows = append(rows, row)
	}
	return rows
}

func (l logo) rows() int { return (len(l) + 1) / 2 }

func (l logo) draw(c canvas.Canvas) {
	flame := c.Theme.Colours.Logo
	pixel := func(x, y int) theme.Colour {
		if y >= len(l) {
			return theme.Colour{}
		}
		if x -= (c.Width() - len(l[y])) / 2; x < 0 || x >= len(l[y]) || l[y][x] != '#' {
			return theme.Colour{}
		}
		return flame[y*len(flame)/len(l)]
	}
	for y := range l.rows() {
		for x := range c.Width() {
			c.Pixels(x, y, pixel(x, 2*y), pixel(x, 2*y+1))
		}
	}
}
