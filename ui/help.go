package ui

import (
	"fmt"
	"strings"

	"mythmaze/assets"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
)

// A page of help fits the smallest window, so nothing has to scroll.
const helpWidth, helpHeight = 54, 12

// help is How to play.
type help struct {
	*app
	pages []string // each begins with its heading
	page  int
}

func newHelp(a *app) *help {
	return &help{app: a, pages: strings.Split(strings.TrimPrefix(assets.Help(), "# "), "\n\n# ")}
}

func (s *help) press(press keys.Press) {
	last := s.page == len(s.pages)-1
	switch {
	case press.Action == keys.Left || press.Action == keys.Up:
		s.page = max(0, s.page-1)
	case press.Action == keys.Right || press.Action == keys.Down:
		s.page = min(len(s.pages)-1, s.page+1)
	case (press.Enter() || press.Is(' ')) && !last:
		s.page++
	case press.Enter() || press.Is(' ') || press.Escape() || press.Action == keys.Help || press.Action == keys.Quit:
		s.pop()
	}
}

func (s *help) draw(c canvas.Canvas) {
	s.drawBackdrop(c, helpWidth)
	heading, text, _ := strings.Cut(s.pages[s.page], "\n")
	margin := min(1, c.Height()/20)
	card := c.Card(helpWidth, helpHeight+2+margin, canvas.Join(canvas.Bold(c.Theme.Colours.Accent, "How to play"), c.Plain(": "+heading)))
	for y, line := range strings.Split(text, "\n") {
		card.Print(0, margin+y, c.Marked(c.Theme.Colours.Text, line))
	}
	card.Centre(card.Height()-1, c.Hints(helpWidth, fmt.Sprintf("<←→> page %d of %d", s.page+1, len(s.pages)), "<Esc> back"))
}
