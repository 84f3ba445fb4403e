package ui

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/gdamore/tcell/v2"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/widget"
)

// choices are what the new-game form keeps from one game to the next. The seed
// is not among them: a new game is a new maze.
type choices struct {
	difficulty levelgen.Difficulty
	maze       levelgen.Maze
	layout     levelgen.Layout
	turnBased  bool
}

// An option is a word of the form, and what it means.
type option struct{ word, meaning string }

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
	clockOptions = []option{
		{"Real time", "The timer runs. One press glides."},
		{"Turn-based", "Time moves only when you do."},
	}
)

type gameForm struct {
	*app
	form                            *widget.Form
	difficulty, maze, layout, clock *widget.Choice
	seed, code                      *widget.Field
	meanings                        map[widget.Row][]option

	complaint string
}

func newGameForm(a *app) *gameForm {
	s := &gameForm{
		app:      a,
		seed:     widget.NewField("Seed", "random, or any words"),
		code:     widget.NewField("Code", "type or paste a friend's"),
		meanings: map[widget.Row][]option{},
	}
	choice := func(label string, options []option, chosen int) *widget.Choice {
		row := &widget.Choice{Label: label, Chosen: chosen}
		for _, option := range options {
			row.Options = append(row.Options, option.word)
		}
		s.meanings[row] = options
		return row
	}
	s.difficulty = choice("Difficulty", difficultyOptions, int(a.choices.difficulty))
	s.maze = choice("Maze", mazeOptions, int(a.choices.maze))
	s.layout = choice("Layout", layoutOptions, int(a.choices.layout))
	s.clock = choice("Clock", clockOptions, 0)
	if a.choices.turnBased {
		s.clock.Chosen = 1
	}
	s.form = widget.NewForm(s.difficulty, s.maze, s.layout, s.clock, s.seed, s.code)
	return s
}

func (s *gameForm) press(press keys.Press) {
	_, typing := s.form.Focused().(*widget.Field)
	s.complaint = ""
	switch {
	case press.Enter():
		s.start()
	case press.Escape() || !typing && press.Action == keys.Quit:
		s.pop()
	case !typing && press.Key() == tcell.KeyRune && unicode.IsDigit(press.Rune()):
		s.form.Focus(s.code) // every code starts with a digit
		s.form.Press(press)
	default:
		s.form.Press(press)
	}
}

func (s *gameForm) paste(paste *terminal.Paste) {
	if paste.TooLong {
		s.complaint = fmt.Sprintf("That paste is over %d characters long.", terminal.MaxPaste)
		return
	}
	text := strings.TrimSpace(paste.Text)
	s.complaint = ""
	_, err := parseShared(text)
	if field, typing := s.form.Focused().(*widget.Field); typing && err != nil {
		field.Paste(text)
		return
	}
	s.form.Focus(s.code)
	s.code.SetText(text)
	if err != nil {
		s.complaint = sentence(err)
	}
}

// parseShared also takes a code with the command that plays it, as the game
// prints it on quitting.
func parseShared(text string) (levelgen.Code, error) {
	if _, rest, found := strings.Cut(text, "mythmaze "); found {
		text = strings.TrimPrefix(rest, "play ")
	}
	return levelgen.ParseCode(text)
}

// chosen returns the level that the form names, or else the field at fault.
func (s *gameForm) chosen() (levelgen.Code, *widget.Field, error) {
	if text := strings.TrimSpace(s.code.Text()); text != "" {
		code, err := parseShared(text)
		return code, s.code, err
	}
	// A code in the wrong field is still meant as a code.
	if code, err := parseShared(s.seed.Text()); err == nil {
		return code, s.seed, nil
	}
	code := s.choices.code(levelgen.RandomSeed())
	var err error
	if strings.TrimSpace(s.seed.Text()) != "" {
		code.Seed, err = levelgen.ParseSeed(s.seed.Text())
	}
	return code, s.seed, err
}

func (c choices) code(seed levelgen.Seed) levelgen.Code {
	return levelgen.Code{Version: levelgen.NewestVersion, Difficulty: c.difficulty, Layout: c.layout, Maze: c.maze, Seed: seed, Depth: 1}
}

func (s *gameForm) start() {
	s.choices = choices{
		difficulty: levelgen.Difficulty(s.difficulty.Chosen),
		maze:       levelgen.Maze(s.maze.Chosen),
		layout:     levelgen.Layout(s.layout.Chosen),
		turnBased:  s.clock.Chosen == 1,
	}
	code, field, err := s.chosen()
	if err == nil {
		err = s.startRun(code, nil, s.choices.turnBased)
	}
	if err != nil {
		s.complaint = sentence(err)
		s.form.Focus(field)
	}
}

func (s *gameForm) draw(c canvas.Canvas) {
	const width = 52
	s.drawBackdrop(c, width)
	spacing := 1 + min(1, c.Height()/22)
	rows := s.form.Len() * spacing
	card := c.Card(width, rows+7-spacing, canvas.Bold(c.Theme.Colours.Accent, "New game"))
	s.form.Draw(card.Rows(1, rows), spacing)

	note := card.Rows(card.Height()-4, 2)
	if s.complaint != "" {
		note.Paragraph(0, c.Theme.Colours.Danger, s.complaint)
	} else {
		note.Paragraph(0, c.Theme.Colours.Text, s.explanation())
	}
	card.Centre(card.Height()-1, c.Hints(width, "<Enter> start", "<↑↓> row", "<←→> change", "<Esc> back"))
}

func (s *gameForm) explanation() string {
	if code, err := parseShared(s.code.Text()); err == nil {
		return "The code chooses the maze: " + describe(code) + "."
	}
	switch row := s.form.Focused().(type) {
	case *widget.Choice:
		return s.meanings[row][row.Chosen].meaning
	case *widget.Field:
		if row == s.seed {
			return "The same words always give the same maze."
		}
	}
	return "A code gives the very maze that your friend played."
}

func describe(code levelgen.Code) string {
	return fmt.Sprintf("%s, %s, %s, level %d",
		difficultyOptions[code.Difficulty].word, mazeOptions[code.Maze].word, layoutOptions[code.Layout].word, code.Depth)
}

// sentence words an error for the screen.
func sentence(err error) string {
	text := []rune(err.Error())
	text[0] = unicode.ToUpper(text[0])
	return string(text) + "."
}
