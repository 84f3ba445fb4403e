package play

import (
	"mythmaze/game"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/hand"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

// An ending is the card after a level: cleared, caught, escaped, or the verdict of
// a race. They differ in what they tell and offer, and share the keys.
type ending struct {
	stage   *stage.Stage
	archive *hand.Archive
	doors   Doors
	// start shows the next level.
	start func(*hand.Run)

	run  *hand.Run
	race *race
	view *view.View

	heading string
	tone    view.Tone
	// rows are a label and a value, or with no label, a centred remark.
	rows [][2]string
	menu *widget.Menu
	// choosing says that the menu is of boons.
	choosing bool
}

func newEnding(p *level) *ending {
	p.player.Save()
	p.view.Route, p.view.Bare = nil, true
	s := &ending{stage: p.stage, archive: p.player.Archive, doors: p.doors, start: p.player.Start, run: p.run, race: p.race, view: p.view}
	switch {
	case s.run.Ghost != nil:
		s.tellRace()
	case s.run.Over():
		s.tellRun()
	default:
		s.tellLevel()
	}
	return s
}

func (s *ending) item(label string, do func() error) widget.Item {
	return widget.Item{Label: label, Do: s.stage.Attempt(do)}
}

// descend takes a boon, and goes on to the next level.
func (s *ending) descend(offer int) error {
	s.run.Step(game.FirstBoon + game.Command(offer))
	err := s.run.Descend()
	if err == nil {
		s.start(s.run)
	}
	return err
}

// raceBest races the quickest clearing of this level so far, or else this try.
func (s *ending) raceBest() error {
	if s.run.Ghost != nil {
		return s.doors.Rematch(s.run.Ghost)
	}
	rival, setup := s.run.LastLevel(), s.run.Setup()
	best := s.archive.History().Fastest(s.run.Code(), setup.Clock())
	if best != nil && setup.Drawing == nil && (s.run.State().Outcome() == game.Caught || best.Ticks() < rival.Ticks()) {
		rival = best
	}
	return s.doors.Race(rival)
}

func (s *ending) Press(press keys.Press) {
	switch {
	case s.menu.Press(press):
	case press.Action == keys.Copy:
		copyCode(s.archive, s.run, s.view)
	case press.Action == keys.Quit:
		s.stage.Quit()
	case press.Is('f'):
		s.stage.Tell("Challenge copied", s.archive.Challenge(s.run.LastLevel())...)
	case press.Is('r'):
		s.stage.Attempt(s.raceBest)()
	case press.Is('v'):
		r := s.run.Replay()
		s.stage.Attempt(func() error { return s.doors.Watch(r, r.Levels()-1) })()
	case press.Escape():
		s.doors.ToMenu()
	}
}

func (s *ending) Draw(c canvas.Canvas) {
	race := "<r> race your best"
	if s.run.Ghost != nil {
		race = "<r> retry"
	}
	s.view.Draw(c, s.stage.Now, "<Enter> choose", "<copy> copy code", "<Esc> menu", "<quit> quit")
	body := c.Rows(1, c.Height()-2)

	const textWidth = 48
	spare := body.Height() - 2 - len(s.rows) - s.menu.Len() - 1
	rows, gap := s.rows[min(len(s.rows), max(0, -spare)):], stage.Bit(spare >= 3) // the story loses its beginning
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
