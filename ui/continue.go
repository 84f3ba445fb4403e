package ui

import (
	"fmt"
	"slices"

	"mythmaze/game/store"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/view"
	"mythmaze/ui/internal/widget"
)

// A saveList chooses among several saved runs. Starting another game never
// discards one, so this is the only place where that happens.
type saveList struct {
	*app
	saves   []store.Save
	menu    *widget.Menu
	warning bool // the next x discards
}

func newSaveList(a *app, saves []store.Save) *saveList {
	var items []widget.Item
	for _, save := range saves {
		r := save.Replay
		items = append(items, widget.Item{
			Label: fmt.Sprintf("%s %-6s %s level %-2d %5s %s", save.Time.Format("Jan _2 15:04"), difficultyOptions[r.Code.Difficulty].word,
				mazeOptions[r.Code.Maze].word, r.Code.Depth+r.Levels()-1, view.Clock(r.Ticks()), r.Origin),
			Do: a.attempt(func() error { return a.resume(save) }),
		})
	}
	return &saveList{app: a, saves: saves, menu: widget.NewMenu(items...)}
}

func (s *saveList) press(press keys.Press) {
	warned := s.warning
	s.warning = false
	switch {
	case s.menu.Press(press):
	case press.Is('x') && !warned:
		s.warning = true
	case press.Is('x'):
		s.attempt(s.discard)()
	case press.Back():
		s.pop()
	}
}

func (s *saveList) discard() error {
	i := s.menu.Selected()
	if err := s.store.Discard(s.saves[i].ID); err != nil {
		return err
	}
	s.toMenu()
	if rest := slices.Delete(s.saves, i, i+1); len(rest) > 0 {
		s.push(newSaveList(s.app, rest))
	}
	return nil
}

func (s *saveList) draw(c canvas.Canvas) {
	card := s.menuCard(c, "Continue", s.menu.Len()+5, "<Enter> go on", "<x> discard", "<Esc> back")
	s.menu.Draw(card.Rows(1, card.Height()-5))
	if r := s.saves[s.menu.Selected()].Replay; s.warning {
		card.Centre(card.Height()-3, c.Marked(c.Theme.Colours.Danger, "Press <x> again to discard this run for good."))
	} else if r.Drawing == nil {
		card.Centre(card.Height()-3, c.Dim(r.Code.String()+", "+r.Clock()))
	}
}
