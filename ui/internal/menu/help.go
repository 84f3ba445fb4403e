package menu

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"mythmaze/assets"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/view"
)

// help is How to play. Its text is chapters of one paragraph a line, and is cut into
// as many pages as the window needs, so nothing has to scroll.
type help struct {
	stage *stage.Stage
	pages []page // as last drawn
	page  int
	// opening is the beginning of the first heading to show, until that is found.
	opening string
}

type page struct {
	heading string
	entries []entry
}

// An entry is a paragraph, perhaps with the sprites that it explains before it.
type entry struct {
	sprites []string
	lines   []canvas.Line
	height  int
}

// Help returns How to play, open on the first page whose heading begins as given.
func Help(on *stage.Stage, heading string) stage.Scene { return &help{stage: on, opening: heading} }

// iconSize returns the cells that one sprite takes.
func iconSize(c canvas.Canvas) image.Point {
	if c.Zoomed {
		return c.Room(13, 5)
	}
	return image.Pt(3, 1)
}

const mostIcons = 2

func paginate(c canvas.Canvas, width, height int) (pages []page) {
	used, icon, skipping := 0, iconSize(c), false
	for text := range strings.Lines(assets.Help()) {
		if heading, ok := strings.CutPrefix(text, "# "); ok {
			heading = strings.TrimSpace(heading)
			pages, used, skipping = append(pages, page{heading: heading}), 0, heading == map[bool]string{false: "touch", true: "the keys"}[c.Touch()]
			continue
		} else if skipping {
			continue
		}
		var e entry
		for strings.HasPrefix(text, "{") {
			name, rest, _ := strings.Cut(text[1:], "} ")
			e.sprites, text = append(e.sprites, name), rest
		}
		room := width
		if e.sprites != nil {
			room, e.height = width-mostIcons*icon.X, icon.Y
		}
		e.lines = c.Marked(c.Theme.Colours.Text, strings.TrimSpace(text)).Wrapped(room)
		if e.height = max(e.height, len(e.lines)+min(len(e.sprites), c.Pitch()-1)); used+e.height > height {
			pages, used = append(pages, page{heading: pages[len(pages)-1].heading}), 0
		}
		if last := &pages[len(pages)-1]; strings.TrimSpace(text) != "" || used > 0 {
			last.entries, used = append(last.entries, e), used+e.height
		}
	}
	return slices.DeleteFunc(pages, func(p page) bool { return p.entries == nil })
}

func (s *help) Press(press keys.Press) {
	last := s.page >= len(s.pages)-1
	if press.Swiped { // which drags the page
		press.Action = map[keys.Action]keys.Action{keys.Left: keys.Right, keys.Right: keys.Left}[press.Action]
	}
	switch {
	case press.Action == keys.Left || press.Action == keys.Up:
		s.page = max(0, s.page-1)
	case (press.Action == keys.Right || press.Action == keys.Down || press.Enter() || press.Is(' ')) && !last:
		s.page++
	case press.Enter() || press.Is(' ') || press.Back() || press.Action == keys.Help:
		s.stage.Pop()
	}
}

func (s *help) Draw(c canvas.Canvas) {
	icon := iconSize(c)
	width, height := min(c.Width()-4, 70+icon.X), min(c.Height()-4, 14+4*icon.Y*c.Grain())
	if s.pages = paginate(c, width, height); s.opening != "" {
		s.page, s.opening = slices.IndexFunc(s.pages, func(p page) bool { return strings.HasPrefix(p.heading, s.opening) }), ""
	}
	s.page = min(s.page, len(s.pages)-1)
	s.stage.DrawBackdrop(c, width)
	card := c.Card(width, height+2, canvas.Bold(c.Theme.Colours.Accent, "How to play: "+s.pages[s.page].heading))
	where := fmt.Sprintf("page %d of %d", s.page+1, len(s.pages))
	if c.Touch() {
		card.Centre(card.Height()-1, c.Hints(width, where, "<left> previous", "<Enter> next", "<Esc> back"))
	} else {
		card.Centre(card.Height()-1, c.Hints(width, "<←→> "+where, "<Esc> back"))
	}
	y := 0
	for _, e := range s.pages[s.page].entries {
		for i, name := range e.sprites {
			view.DrawThing(card.Part(i*icon.X, y, icon.X-1, icon.Y), name)
		}
		for i, line := range e.lines {
			card.Print(min(len(e.sprites), 1)*mostIcons*icon.X, y+(e.height-len(e.lines))/2+i, line)
		}
		y += e.height
	}
}
