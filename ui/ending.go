package ui

import (
	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

// An ending is the card after a level: cleared, caught, escaped, or the verdict of
// a race. They differ in what they tell and offer, and share the keys.
type ending struct {
	*app
	view *view.View

	heading string
	tone    view.Tone
	// rows are a label and a value, or with no label, a centred remark.
	rows [][2]string
	menu *widget.Menu
	// choosing says that the menu is of boons.
	choosing bool
}

func newEnding(p *play) *ending {
	p.save()
	p.view.Route, p.view.Bare = nil, true
	s := &ending{app: p.app, view: p.view}
	switch {
	case s.run.ghost != nil:
		s.tellRace()
	case s.run.Over():
		s.tellRun()
	default:
		s.tellLevel()
	}
	return s
}

func (s *ending) item(label string, do func() error) widget.Item {
	return widget.Item{Label: label, Do: s.attempt(do)}
}

// lastLevel returns the replay of the level that has just ended.
func (s *ending) lastLevel() *replay.Replay {
	r := s.run.Replay()
	return r.Level(r.Levels() - 1)
}

// raceBest races the quickest clearing of this level so far, or else this try.
func (s *ending) raceBest() error {
	if s.run.ghost != nil {
		return s.race(s.run.ghost.replay)
	}
	rival, setup := s.lastLevel(), s.run.Setup()
	best := s.history().Fastest(s.run.code(), setup.Clock())
	if best != nil && setup.Drawing == nil && (s.run.State().Outcome() == game.Caught || best.Ticks() < rival.Ticks()) {
		rival = best
	}
	return s.race(rival)
}

func (s *ending) press(press keys.Press) {
	switch {
	case s.menu.Press(press):
	case press.Action == keys.Copy:
		s.copyCode(s.view)
	case press.Action == keys.Quit:
		s.quit()
	case press.Is('f'):
		s.challenge(s.lastLevel())
	case press.Is('r'):
		s.attempt(s.raceBest)()
	case press.Is('v'):
		r := s.run.Replay()
		s.attempt(func() error { return s.watch(r, r.Levels()-1) })()
	case press.Escape():
		s.toMenu()
	}
}

func (s *ending) draw(c canvas.Canvas) {
	race := "<r> race your best"
	if s.run.ghost != nil {
		race = "<r> retry"
	}
	s.view.Draw(c, s.now, "<Enter> choose", "<copy> copy code", "<Esc> menu", "<quit> quit")
	body := c.Rows(1, c.Height()-2)

	const textWidth = 48
	spare := body.Height() - 2 - len(s.rows) - s.menu.Len() - 1
	rows, gap := s.rows[min(len(s.rows), max(0, -spare)):], bit(spare >= 3) // the story loses its beginning
	height, width, side := len(rows)+s.menu.Len()+1+3*gap, textWidth, 0
	if room := body.Width() - textWidth - 8; room >= 17 {
		side = s.view.ChartSide(min(room, 2*body.Height()-6))
		width += 2 + side
	}
	card := body.Card(width, max(height, (side+1)/2+1), canvas.Bold(s.tone.Colour(c.Theme), s.heading))
	if side > 0 {
		s.view.DrawChart(card.Part(textWidth+2, 0, side, card.Height()-1), view.Chart{Floor: s.run.State().Player().Floor, Revealed: true})
	}
	card.Centre(card.Height()-1, c.Hints(card.Width(), "<f> challenge a friend", race, "<v> replay"))

	text := card.Part(0, 0, textWidth, card.Height()).Middle(textWidth, height)
	for y, row := range rows {
		if row[0] == "" {
			text.Centre(gap+y+gap, canvas.Ink(c.Theme.Colours.Accent, row[1]))
			continue
		}
		text.Print(0, gap+y, c.Dim(row[0]))
		text.Right(gap+y, c.Plain(row[1]))
	}
	s.menu.Draw(text.Rows(len(rows)+2*gap, s.menu.Len()))
}
