package play

import (
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/hand"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

// pause hides the maze, or stopping the clock would be the way to study it.
type pause struct {
	stage *stage.Stage
	doors Doors
	run   *hand.Run
	play  *level
	guard stage.Guard
	menu  *widget.Menu
}

func newPause(p *level, guard stage.Guard) *pause {
	s := &pause{stage: p.stage, doors: p.doors, run: p.run, play: p, guard: guard}
	quit := "Save and quit"
	if s.run.Ghost != nil {
		quit = "Quit the race"
	}
	s.menu = widget.NewMenu(
		widget.Item{Label: "Resume", Do: s.resume},
		widget.Item{Label: "How to play", Do: func() { s.doors.Help("") }},
		widget.Item{Label: "Settings", Do: s.doors.Settings},
		widget.Item{Label: "Main menu", Do: s.doors.ToMenu},
		widget.Item{Label: quit, Do: s.stage.Quit},
	)
	return s
}

func (s *pause) resume() {
	s.stage.Pop()
	s.play.resume()
}

func (s *pause) Press(press keys.Press) {
	switch {
	case press.Action != keys.Pause && s.guard.Stops(press, s.stage.Now):
	case s.menu.Press(press):
	case press.Action == keys.Pause:
		s.resume()
	case press.Action == keys.Help:
		s.doors.Help("")
	case press.Action == keys.Copy:
		s.play.view.Say(view.Good, copyCode(s.play.player.Archive, s.run))
	case press.Action == keys.Quit:
		s.stage.Quit()
	}
}

func (s *pause) Draw(c canvas.Canvas) {
	body := s.play.view.DrawBars(c, "<pause> resume", "<copy> copy code", "<quit> quit")
	card := body.Card(38, s.menu.Len()+5, canvas.Bold(c.Theme.Colours.Accent, "Paused"))
	s.menu.Draw(card.Rows(1, s.menu.Len()))
	card.Centre(card.Height()-3, c.Dim(canvas.Shorten(lore.Describe(s.run.Code()), card.Width())))
	card.Centre(card.Height()-2, c.Dim("in "+view.Realm(s.run.Code().Depth)))
}
