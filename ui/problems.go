package ui

import (
	"fmt"
	"time"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/notes"
	"mythmaze/ui/internal/stage"
)

// readingTime is the least that a problem stays on the screen.
const readingTime = 4 * time.Second

// A problemStrip lays the unread problems over the foot of any scene, until a key
// is pressed.
type problemStrip struct {
	notes *notes.Notes
	shown int       // how many
	since time.Time // when the last of them came
}

func (p *problemStrip) acknowledge(now time.Time) {
	if p.shown == len(p.notes.Unread()) && now.Sub(p.since) >= readingTime {
		p.notes.MarkRead()
		p.shown = 0
	}
}

func (p *problemStrip) draw(c canvas.Canvas, now time.Time, listedLater bool) {
	unread := p.notes.Unread()
	if len(unread) > p.shown {
		p.since = now
	}
	if p.shown = len(unread); p.shown == 0 {
		return
	}
	text := "! " + unread[0]
	if len(unread) > 1 && listedLater {
		text = fmt.Sprintf("! (1 of %d, all listed when you quit) %s", len(unread), unread[0])
	}
	lines := canvas.Wrap(text, c.Width()-2)
	if most := 2 + stage.Bit(c.Width() < 60); len(lines) > most {
		lines = append(lines[:most-1], canvas.Shorten(lines[most-1]+" "+lines[most], c.Width()-2))
	}
	strip := c.Rows(c.Height()-2-len(lines), len(lines))
	strip.Fill(c.Theme.Colours.Panel)
	for y, line := range lines {
		strip.Print(1, y, canvas.Ink(c.Theme.Colours.Danger, line))
	}
}
