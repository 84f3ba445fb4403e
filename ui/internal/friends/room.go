package friends

import (
	"fmt"
	"strings"
	"time"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/live"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/widget"
)

// glanceTime is how often a room looks at its race while nobody runs.
const glanceTime = 100 * time.Millisecond

// Doors lead out of the room of a race.
type Doors interface {
	// RunHeat plays the round that has just begun.
	RunHeat(sight live.Sight) error
	ToMenu()
}

// ChooseRace asks whether to open one or join one.
func ChooseRace(on *stage.Stage, open func(levelgen.Difficulty), join func(word string) error) {
	items := []widget.Item{{Label: "Join a race", Do: func() {
		widget.Ask(on, "Join a race", "Word", "Whoever opened the race has its word on their screen.", join)
	}}}
	for difficulty := levelgen.Easy; difficulty <= levelgen.Hard; difficulty++ {
		items = append(items, widget.Item{Label: "Open one on " + lore.Capital(difficulty.String()), Do: func() { open(difficulty) }})
	}
	widget.Choose(on, "Race friends", fmt.Sprintf("Up to %d run the same level at once. The first one out wins.", live.MostSeats), items...)
}

// A room is all of a live race but one's own running: the wait, the countdown, watching
// the rest, and the standings.
type room struct {
	stage    *stage.Stage
	settings *settings.Live
	doors    Doors
	seat     *live.Seat

	sight   live.Sight
	ran     int // the last round that this player has been in
	guard   stage.Guard
	gallery *gallery // nil unless others are running
	level   *levelgen.Level
}

// Room returns the scene of a race. Ran is the round that the player has just come from, or 0.
func Room(on *stage.Stage, now *settings.Live, doors Doors, seat *live.Seat, ran int) stage.Scene {
	s := &room{stage: on, settings: now, doors: doors, seat: seat, ran: ran}
	if ran > 0 {
		s.guard = stage.NewGuard(on.Now)
	}
	s.look()
	return s
}

func (s *room) Interrupt() {}

func (s *room) look() {
	s.sight = s.seat.Look(s.stage.Now)
	if s.sight.Round > 0 && (s.level == nil || s.level.Code != s.sight.Code) {
		s.level, _ = levelgen.Generate(s.sight.Code) // if it fails, so does the heat, which says why
		s.gallery = nil
	}
	if s.sight.Phase != live.Running || s.level == nil || s.due() {
		s.gallery = nil
	} else if s.gallery == nil {
		s.gallery = &gallery{level: s.level}
	}
	if s.gallery != nil {
		s.gallery.follow(s.sight, s.stage.Now)
	}
}

// due reports whether the player should be in the maze.
func (s *room) due() bool {
	return s.sight.Phase == live.Running && s.sight.Racers[s.sight.Own].Racing() && s.ran < s.sight.Round
}

func (s *room) Advance() (wake time.Time, changed bool) {
	before, now := s.summary(), s.stage.Now
	switch s.look(); {
	case s.due():
		s.ran = s.sight.Round
		s.stage.Attempt(func() error { return s.doors.RunHeat(s.sight) })()
		return now, true
	case s.gallery != nil:
		return now.Add(2 * stage.Tick), s.gallery.changed() || before != s.summary()
	case s.sight.Phase == live.Counting:
		return now.Add(min(glanceTime, s.sight.Start.Sub(now))), true
	}
	return now.Add(glanceTime), before != s.summary()
}

func (s *room) summary() string { return fmt.Sprint(s.sight.Phase, s.sight.Called, s.rows(20)) }

func (s *room) Press(press keys.Press) {
	switch {
	case s.guard.Stops(press, s.stage.Now):
	case press.Escape():
		s.doors.ToMenu()
	case press.Action == keys.Quit:
		s.stage.Quit()
	case s.gallery != nil && (press.Action == keys.Left || press.Action == keys.Right):
		s.gallery.next(s.sight)
	case press.Enter():
		s.seat.Start(s.stage.Now)
	}
}

// rows are the standings, with names of a width.
func (s *room) rows(width int) (rows []string) {
	for i, racer := range s.sight.Racers {
		place, result := fmt.Sprint(i+1), ""
		switch {
		case racer.Left && (!racer.In || s.sight.Phase == live.Counting):
			continue
		case !racer.In || s.sight.Phase == live.Counting:
			place, result = " ", "ready"
		case racer.Outcome == game.Cleared:
			result = fmt.Sprintf("%.2f s", racer.Time.Seconds())
		case racer.Outcome == game.Caught:
			result = "caught"
		case racer.Left:
			result = "left"
		default:
			result = lore.Count(len(racer.Keys), "key")
		}
		wins := ""
		if racer.Wins > 0 {
			wins = lore.Count(racer.Wins, "win")
		}
		rows = append(rows, fmt.Sprintf("%s%s %s %8s %7s", map[bool]string{false: " ", true: "›"}[i == s.sight.Own], place, padded(racer.Name, width), result, wins))
	}
	return rows
}

func (s *room) Draw(c canvas.Canvas) {
	if s.gallery != nil && s.gallery.draw(c, s.settings, s.stage.Now) {
		return
	}
	colours, heading, lead, hints := c.Theme.Colours, "Live race on "+lore.Capital(s.sight.Difficulty.String()), "The word is "+strings.ToUpper(s.sight.Word), []string{"<Enter> start", "<Esc> leave"}
	note := "Friends choose Race friends and join with that word. Anybody can start."
	switch best := s.sight.Racers[0]; {
	case s.sight.Phase != live.Waiting:
		lead, note, hints = fmt.Sprintf("Get ready: %d", max(1, int(s.sight.Start.Sub(s.stage.Now).Seconds()+0.99))), "", hints[1:]
		if s.level != nil {
			note = lore.Omen(s.level.Omen, false)
		}
	case s.sight.Round > 0:
		heading, lead, note, hints[0] = "Standings", "The Guardian wins", "More can join with the word "+strings.ToUpper(s.sight.Word)+".", "<Enter> rematch"
		if best.Outcome == game.Cleared {
			lead = best.Name + " wins"
		}
		if s.sight.Called {
			note, hints = "A rematch is about to begin.", hints[1:]
		}
	}
	rows := s.rows(min(22, c.Width()-25))
	card := s.stage.Card(c, heading, len(rows)+8, hints...)
	gap := stage.Bit(card.Height() >= len(rows)+8)
	card.Centre(gap, canvas.Bold(colours.Good, lead))
	for y, row := range rows {
		card.Centre(y+1+2*gap, canvas.Ink(colours.Text.Unless(strings.HasPrefix(row, "›"), colours.Accent), row))
	}
	card.Paragraph(len(rows)+2+2*gap, colours.Dim, note)
}
