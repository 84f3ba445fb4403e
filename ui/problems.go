package ui

import (
	"fmt"
	"slices"
	"time"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
)

// readingTime is the least that a problem stays on the screen.
const readingTime = 4 * time.Second

// problems are troubles with files, which never stop the game. They lie over the
// foot of any scene until a key is pressed, and are printed after the game too.
type problems struct {
	all   []string
	read  int       // how many of them are off the screen
	since time.Time // when the others first were on it
}

// add takes each problem once, and passes over nil.
func (p *problems) add(errs ...error) {
	for _, err := range errs {
		if err != nil && !slices.Contains(p.all, err.Error()) {
			p.all, p.since = append(p.all, err.Error()), time.Time{}
		}
	}
}

// drop takes back a problem that is over, so that it is told anew if it returns.
func (p *problems) drop(err error) {
	if i := slices.IndexFunc(p.all, func(text string) bool { return err != nil && text == err.Error() }); i >= 0 {
		p.all, p.read = slices.Delete(p.all, i, i+1), p.read-bit(i < p.read)
	}
}

func (p *problems) acknowledge(now time.Time) {
	if !p.since.IsZero() && now.Sub(p.since) >= readingTime {
		p.read = len(p.all)
	}
}

func (p *problems) draw(c canvas.Canvas, now time.Time) {
	unread := p.all[p.read:]
	if len(unread) == 0 {
		return
	}
	if p.since.IsZero() {
		p.since = now
	}
	text := "! " + unread[0]
	if len(unread) > 1 {
		text = fmt.Sprintf("! (1 of %d, all listed when you quit) %s", len(unread), unread[0])
	}
	lines := canvas.Wrap(text, c.Width()-2)
	if len(lines) > 2 {
		lines = []string{lines[0], canvas.Shorten(lines[1]+" "+lines[2], c.Width()-2)}
	}
	strip := c.Rows(c.Height()-2-len(lines), len(lines))
	strip.Fill(c.Theme.Colours.Panel)
	for y, line := range lines {
		strip.Print(1, y, canvas.Ink(c.Theme.Colours.Danger, line))
	}
}

// A notice is a card of plain paragraphs.
type notice struct {
	*app
	heading    string
	paragraphs []string
}

func (s *notice) press(press keys.Press) {
	if press.Enter() || press.Back() || press.Is(' ') {
		s.pop()
	}
}

func (s *notice) draw(c canvas.Canvas) {
	var lines []string
	width := min(c.Width()-6, 72)
	s.drawBackdrop(c, width)
	for _, paragraph := range s.paragraphs {
		lines = append(append(lines, ""), canvas.Wrap(paragraph, width)...)
	}
	card := c.Card(width, len(lines)+2, canvas.Bold(c.Theme.Colours.Accent, s.heading))
	for y, line := range lines {
		card.Print(0, y, c.Plain(line))
	}
	card.Centre(card.Height()-1, c.Hints(width, "<Enter> back"))
}
