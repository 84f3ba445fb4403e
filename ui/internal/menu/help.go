package menu

import (
	"fmt"
	"slices"
	"strings"

	"mythmaze/assets"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/stage"
)

// A page of help fits the smallest window, so nothing has to scroll.
const helpHeight = 12

// help is How to play.
type help struct {
	stage *stage.Stage
	pages []string // each begins with its heading
	page  int
}

func helpPages() []string { return strings.Split(strings.TrimPrefix(assets.Help(), "# "), "\n\n# ") }

// Help returns How to play, open on the first page whose heading begins as given.
func Help(on *stage.Stage, heading string) stage.Scene {
	pages := helpPages()
	return &help{on, pages, slices.IndexFunc(pages, func(page string) bool { return strings.HasPrefix(page, heading) })}
}

func (s *help) Press(press keys.Press) {
	last := s.page == len(s.pages)-1
	switch {
	case press.Action == keys.Left || press.Action == keys.Up:
		s.page = max(0, s.page-1)
	case press.Action == keys.Right || press.Action == keys.Down:
		s.page = min(len(s.pages)-1, s.page+1)
	case (press.Enter() || press.Is(' ')) && !last:
		s.page++
	case press.Enter() || press.Is(' ') || press.Back() || press.Action == keys.Help:
		s.stage.Pop()
	}
}

func (s *help) Draw(c canvas.Canvas) {
	heading, text, _ := strings.Cut(s.pages[s.page], "\n")
	margin := stage.Bit(c.Height() >= 20)
	card := s.stage.Card(c, "How to play: "+heading, helpHeight+2+margin, fmt.Sprintf("<←→> page %d of %d", s.page+1, len(s.pages)), "<Esc> back")
	for y, line := range strings.Split(text, "\n") {
		card.Print(0, margin+y, c.Marked(c.Theme.Colours.Text, line))
	}
}
