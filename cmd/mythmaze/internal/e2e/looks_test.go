//go:build linux

package e2e

import (
	"fmt"
	"image/color"
	"regexp"
	"strings"
	"testing"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// cells returns the colours of every cell of the maze that holds a glyph.
func (p *player) cells(glyph string) (inks, papers []color.Color) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for i := p.screen.Width(); i < p.screen.Width()*(p.screen.Height()-2); i++ {
		if cell := p.screen.CellAt(i%p.screen.Width(), i/p.screen.Width()); cell != nil && cell.Content == glyph {
			inks, papers = append(inks, cell.Style.Fg), append(papers, cell.Style.Bg)
		}
	}
	return inks, papers
}

// turnsUntilTheGuardianIsNear counts the turns to wait after twenty steps of the route.
func turnsUntilTheGuardianIsNear(t *testing.T, text string) int {
	t.Helper()
	code, _ := levelgen.ParseCode(text)
	run, err := replay.Begin(replay.Setup{Code: code}, game.Carry{})
	if err != nil {
		t.Fatal(err)
	}
	for _, key := range route(t, text)[:20] {
		run.Turn(map[string]game.Command{up: game.North, right: game.East, down: game.South, left: game.West}[key])
	}
	for turns := 0; ; turns++ {
		if guardian, _ := run.State().Guardian(); guardian.Steps == 3 {
			return turns
		}
		run.Turn(game.Nothing)
	}
}

// Every cell is given a background, so a light or a Solarized terminal shows the
// same picture as a dark one.
func TestTheMazeIsPlainToSeeInEveryTerminal(t *testing.T) {
	t.Parallel()
	const trueColour, palette, basic = `[34]8[;:]2[;:]`, `[34]8[;:]5[;:]`, `\[[0-9;]*[34][0-7]m`
	for name, c := range map[string]struct {
		env            []string
		ascii          bool
		uses, neverUse string
	}{
		"true colour": {nil, false, trueColour, `^$`},
		"256 colours": {[]string{"COLORTERM="}, false, palette, trueColour},
		"16 colours":  {[]string{"COLORTERM=", "TERM=xterm-16color"}, true, basic, palette},
		"8 colours":   {[]string{"COLORTERM=", "TERM=xterm"}, true, basic, palette},
		"NO_COLOR":    {[]string{"NO_COLOR=1"}, true, `.`, basic + "|" + palette + "|" + trueColour},
		"LANG=C":      {[]string{"LANG=C"}, true, basic, trueColour},
		"Latin-1":     {[]string{"LANG=de_DE.ISO-8859-1"}, true, basic, trueColour},
		"Japanese":    {[]string{"LANG=ja_JP.UTF-8"}, true, basic, trueColour},
		"but narrow":  {[]string{"LANG=ja_JP.UTF-8", "RUNEWIDTH_EASTASIAN=0"}, false, trueColour, `^$`},
		"East Asian":  {[]string{"RUNEWIDTH_EASTASIAN=1"}, true, basic, trueColour},
	} {
		t.Run(name, func(t *testing.T) {
			p := setup{env: c.env}.start(t)
			p.sees("Mythical Maze")
			p.press(enter, "\t", down, down, down, right, down, "5", enter) // turn-based
			p.press(route(t, p.code())[:20]...)
			p.press(strings.Repeat(".", turnsUntilTheGuardianIsNear(t, p.code())))
			p.sees("Guardian 3 steps")
			p.quiet()

			glyphs := map[bool][]string{true: {"@", "#", ".", "G"}, false: {"@", "▄", "·", "ò"}}[c.ascii]
			for _, glyph := range glyphs {
				inks, papers := p.cells(glyph)
				if len(inks) == 0 {
					t.Errorf("no %s:\n%s", glyph, p.text())
				}
				for i := range inks {
					if name != "NO_COLOR" && (papers[i] == nil || fmt.Sprint(inks[i]) == fmt.Sprint(papers[i])) {
						t.Fatalf("a %s is %v on %v", glyph, inks[i], papers[i])
					}
				}
			}
			out := p.written()
			if !regexp.MustCompile(c.uses).MatchString(out) || regexp.MustCompile(c.neverUse).MatchString(out) {
				t.Errorf("the wrong kind of colour: %q", regexp.MustCompile(c.neverUse).FindString(out))
			}
			if c.ascii && strings.ContainsFunc(out, func(r rune) bool { return r > '~' }) || strings.Count(p.text(), "?") > 1 || !strings.Contains(p.text(), "c copy  q quit  2") {
				t.Errorf("there is debris:\n%s", p.text())
			}
		})
	}
}

func TestEverySizeIsPlayable(t *testing.T) {
	t.Parallel()
	for _, size := range [][2]int{{60, 16}, {40, 20}, {61, 50}, {200, 17}, {300, 100}} {
		p := setup{width: size[0], height: size[1]}.start(t, "--seed", "5", "--turn-based")
		p.sees("Level 1", "Keys 0/3", "This is you")
		p.press(route(t, p.code())...)
		p.sees("Level 1 cleared", "Choose a boon", "challenge")
	}
}
