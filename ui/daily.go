package ui

import (
	"fmt"
	"strings"

	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/widget"
)

// daily offers the three mazes of the day.
type daily struct {
	*app
	day     replay.Day
	history store.History
	menu    *widget.Menu
	note    string
}

func (a *app) history() store.History {
	history, problems := a.store.History()
	a.problems.add(problems...)
	return history
}

func newDaily(a *app) *daily {
	s := &daily{app: a, day: replay.DayOf(a.now), history: a.history()}
	var items []widget.Item
	for i, option := range difficultyOptions {
		difficulty, standing := levelgen.Difficulty(i), "not played yet"
		if tries := s.history.Tries(s.day, difficulty); len(tries) > 0 {
			standing = fmt.Sprintf("%s, %d", tries[0].Result, tries[0].Points)
		}
		items = append(items, widget.Item{Label: fmt.Sprintf("%-7s %s", option.word, standing), Do: a.attempt(func() error {
			return a.begin(replay.Setup{Code: s.day.Code(difficulty), TurnBased: a.settings.TurnBased, Origin: replay.Daily})
		})})
	}
	s.menu = widget.NewMenu(items...)
	s.menu.Select(int(a.settings.Difficulty))
	return s
}

func (s *daily) press(press keys.Press) {
	s.note = ""
	switch {
	case s.menu.Press(press):
	case press.Action == keys.Copy:
		s.note = s.copyDailyResult(s.day, levelgen.Difficulty(s.menu.Selected()))
	case press.Back():
		s.pop()
	}
}

// copyDailyResult returns what to tell the player.
func (a *app) copyDailyResult(day replay.Day, difficulty levelgen.Difficulty) string {
	result := a.history().DailyResult(day, difficulty)
	if result == "" {
		return "There is no result to copy yet."
	}
	a.display.Copy(result)
	a.keep(strings.Split(result, "\n")...)
	return "Copied your result. It is printed when you quit, too."
}

func (s *daily) draw(c canvas.Canvas) {
	card := s.menuCard(c, "Daily maze of "+s.day.String(), 11, "<Enter> play", "<copy> copy result", "<Esc> back")
	card.Centre(1, c.Plain("The same maze all over the world, until midnight UTC."))
	s.menu.Draw(card.Rows(3, s.menu.Len()))
	card.Centre(7, canvas.Bold(c.Theme.Colours.Accent, "Streak: "+lore.Count(s.history.Streak(s.day), "day")))
	card.Centre(8, canvas.Ink(c.Theme.Colours.Good, s.note))
}
