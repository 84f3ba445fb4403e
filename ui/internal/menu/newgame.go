package menu

import (
	"errors"
	"strings"

	"mythmaze/game/replay"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/input"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/widget"
)

// The options stand in the order of the constants that they choose.
var (
	difficultyOptions = []option{
		{"Easy", "A small maze, 3 keys, and time to spare."},
		{"Medium", "Four times the ground, and 4 keys."},
		{"Hard", "A vast maze, 5 keys, and a swift Guardian."},
	}
	mazeOptions = []option{
		{"2D", "One floor."},
		{"3D", "Several floors, joined by teleporters."},
	}
	layoutOptions = []option{
		{"Mixed", "Another kind of maze on every level."},
		{"BSP", "Halls of many shapes, on long corridors."},
		{"Rooms", "A warren of rooms, wall to wall."},
		{"Evolved", "A designed route, with vaults, lairs and shrines."},
	}
	rulesOptions = []option{
		{"Omens", "A chase on every level, an omen on each, and a finale."},
		{"Classic", "The first rules: the Guardian comes only if time runs out."},
	}
	clockOptions = []option{
		{"Real time", "The timer runs whether you move or not."},
		{"Turn-based", "Time moves only when you do."},
	}
)

type gameForm struct {
	formScene
	settings *settings.Live
	games    Games

	difficulty, maze, layout, clock, rules *widget.Choice
	seed, code                             *widget.Field
}

func newGameForm(p Parts) *gameForm {
	s := &gameForm{
		formScene: formScene{stage: p.Stage},
		settings:  p.Settings,
		games:     p.Games,
		seed:      widget.NewField("Seed", "random, or any words"),
		code:      widget.NewField("Code", "type or paste a friend's"),
	}
	s.difficulty = s.add("Difficulty", difficultyOptions, int(p.Settings.Difficulty))
	s.maze = s.add("Maze", mazeOptions, int(p.Settings.Maze))
	s.layout = s.add("Layout", layoutOptions, int(p.Settings.Layout))
	s.clock = s.add("Clock", clockOptions, stage.Bit(p.Settings.TurnBased))
	s.rules = s.add("Rules", rulesOptions, stage.Bit(p.Settings.Classic))
	s.form = widget.NewForm(s.difficulty, s.maze, s.layout, s.clock, s.seed, s.code, s.rules)
	return s
}

func (s *gameForm) Press(press keys.Press) {
	_, typing := s.form.Focused().(*widget.Field)
	s.complaint = ""
	switch {
	case press.Enter():
		s.start()
	case press.Escape() || !typing && press.Action == keys.Quit:
		s.stage.Pop()
	case !typing && beginsCode(press):
		s.form.Focus(s.code)
		s.form.Press(press)
	default:
		s.form.Press(press)
	}
}

func (s *gameForm) Paste(paste input.Paste) {
	text := strings.TrimSpace(paste.Text)
	s.complaint = ""
	if rival, err := replay.Parse(text); !errors.Is(err, replay.ErrNone) {
		if err == nil {
			err = s.games.Race(rival)
		}
		if err != nil {
			s.complaint = lore.Sentence(err)
		}
		return
	}
	if paste.TooLong || len(text) > maxPastedLine {
		s.complaint = "That paste is too long for a code or a seed, and is no challenge."
		return
	}
	code, err := parseShared(text)
	if field, typing := s.form.Focused().(*widget.Field); typing && err != nil {
		field.Paste(text)
		return
	} else if err == nil {
		text = code.String()
	}
	s.form.Focus(s.code)
	s.code.SetText(text)
	if err != nil {
		s.complaint = lore.Sentence(err)
	}
}

// beginsCode goes by the first symbol of a code, which is its rules version.
func beginsCode(press keys.Press) bool {
	return '1' <= press.Plain && press.Plain <= '0'+levelgen.NewestVersion
}

const maxPastedLine = 4096 // bytes

// parseShared also takes a code with the command that plays it, as the game
// prints it on quitting.
func parseShared(text string) (levelgen.Code, error) {
	if _, rest, found := strings.Cut(text, "mythmaze "); found {
		text = strings.TrimPrefix(rest, "play ")
	}
	return levelgen.ParseCode(text)
}

// chosen returns the run that the form names, or else the field at fault.
func (s *gameForm) chosen() (setup replay.Setup, at *widget.Field, err error) {
	setup = replay.Setup{TurnBased: s.settings.TurnBased, Origin: replay.Chosen}
	if text := strings.TrimSpace(s.code.Text()); text != "" {
		setup.Code, err = parseShared(text)
		return setup, s.code, err
	}
	// A code in the wrong field is still meant as a code.
	if setup.Code, err = parseShared(s.seed.Text()); err == nil {
		return setup, s.seed, nil
	}
	setup.Code = levelgen.Code{Version: levelgen.NewestVersion, Difficulty: s.settings.Difficulty, Layout: s.settings.Layout, Maze: s.settings.Maze, Depth: 1}
	if s.settings.Classic {
		setup.Code.Version = 1
	}
	if strings.TrimSpace(s.seed.Text()) == "" {
		setup.Code.Seed, setup.Origin = levelgen.RandomSeed(), replay.Random
		return setup, s.seed, nil
	}
	setup.Code.Seed, err = levelgen.ParseSeed(s.seed.Text())
	return setup, s.seed, err
}

// start remembers the choices for the next time. The seed is not among them: a
// new game is a new maze.
func (s *gameForm) start() {
	changed := s.settings.Settings
	changed.Difficulty, changed.Maze = levelgen.Difficulty(s.difficulty.Chosen), levelgen.Maze(s.maze.Chosen)
	changed.Layout, changed.TurnBased = levelgen.Layout(s.layout.Chosen), s.clock.Chosen == 1
	changed.Classic = s.rules.Chosen == 1
	s.settings.Change(changed)

	// A terminal that marks no paste has typed a challenge into the field.
	if _, err := replay.Parse(s.code.Text()); !errors.Is(err, replay.ErrNone) {
		s.Paste(input.Paste{Text: s.code.Text()})
		return
	}
	setup, field, err := s.chosen()
	if err == nil {
		err = s.games.Begin(setup)
	}
	if err != nil {
		s.complaint = lore.Sentence(err)
		s.form.Focus(field)
	}
}

func (s *gameForm) Draw(c canvas.Canvas) {
	note := s.meaning()
	if code, err := parseShared(s.code.Text()); err == nil {
		note = "The code chooses the maze: " + lore.Describe(code) + "."
	} else if s.form.Focused() == s.seed {
		note = "The same words always give the same maze."
	} else if s.form.Focused() == s.code {
		note = "A friend's code gives the same maze, and a challenge their ghost as well."
	}
	s.drawForm(c, "New game", note, "<Enter> start", "<↑↓> row", "<←→> change", "<Esc> back")
}
