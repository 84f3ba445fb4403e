//go:build linux

package e2e

import (
	"errors"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// moved quits, and returns how far the player stands from the start.
func (p *player) moved() image.Point {
	p.t.Helper()
	p.press("\x03")
	p.exitCode()
	s := savedRun(p.t, p.home).State()
	return s.Player().Tile.Sub(s.Level().Start.Tile)
}

// rests waits until the player has taken a step, and then takes no more.
func (p *player) rests() int {
	p.t.Helper()
	steps := 0
	p.until("rest", func() bool {
		steps = p.steps()
		time.Sleep(400 * time.Millisecond)
		return steps > 0 && p.steps() == steps
	})
	return steps
}

func TestEveryKeyboardMoves(t *testing.T) {
	t.Parallel()
	// Each goes up, down, down, left, right and right.
	for name, keys := range map[string]string{
		"WASD":                 "wssadd",
		"hjkl":                 "kjjhll",
		"Caps Lock":            "WSSADD",
		"numpad":               "822466",
		"numpad as a keypad":   "\x1bOx\x1bOr\x1bOr\x1bOt\x1bOv\x1bOv",
		"numpad, Num Lock off": "\x1bOA\x1bOB\x1bOB\x1bOD\x1bOC\x1bOC",
		"numpad under kitty":   "\x1b[57407u\x1b[57401u\x1b[57401u\x1b[57403u\x1b[57405u\x1b[57405u",
		"Russian":              "цыыФВВ",
		"Greek":                "ςσσαδδ",
		"an input method":      "ｗｓｓａｄｄ",
	} {
		t.Run(name, func(t *testing.T) {
			p := start(t, "--seed", "5", "--layout", "rooms", "--turn-based")
			p.sees("Level 1")
			p.press(keys)
			p.until("six steps", func() bool { return p.steps() == 6 })
			if got := p.moved(); got != image.Pt(1, 1) {
				t.Errorf("moved by %v", got)
			}
		})
	}
}

func TestAnEscIsNeverLostToTheKeyAfterIt(t *testing.T) {
	t.Parallel()
	p := start(t, "--seed", "5", "--turn-based")
	p.sees("Level 1")
	p.press("\x1b[MCQ+", escape, escape, right) // an old mouse report, a pause and its end
	p.until("a step", func() bool { return p.steps() == 1 })
	p.press(escape, down)
	p.sees("Paused", "› How to play")
}

func TestTwoQuickTurnsAreBothTaken(t *testing.T) {
	t.Parallel()
	p := start(t, "--seed", "5", "--layout", "rooms")
	p.sees("Level 1")
	p.press(right, down, left)
	p.rests()
	if got := p.moved(); got.Y < 1 || got.X >= 0 {
		t.Errorf("moved by %v", got)
	}
}

func TestABurstOfKeysDoesNotGoOnMovingThePlayer(t *testing.T) {
	t.Parallel()
	for _, burst := range []string{strings.Repeat(right, 30), strings.Repeat(shifted(right)+shifted(left), 15), strings.Repeat(right+left, 15)} {
		p := start(t, "--seed", "5", "--layout", "rooms")
		p.sees("Level 1")
		p.press(burst)
		if steps := p.rests(); steps > 4 {
			t.Errorf("%d steps after %.12q…", steps, burst)
		}
	}
}

func TestALargePasteNeitherMovesThePlayerNorHangsTheExit(t *testing.T) {
	t.Parallel()
	prose := strings.Repeat("the quick brown fox jumps over a lazy dog ", 2500)
	for _, paste := range []string{pasted(prose), prose} {
		p := start(t, "--turn-based")
		p.sees("Level 1")
		p.press(paste)
		p.until("the map", func() bool {
			time.Sleep(300 * time.Millisecond) // or the key would be part of the paste
			p.press("m")
			time.Sleep(100 * time.Millisecond)
			return strings.Contains(p.text(), "zoom")
		})
		go func() { _, _ = p.pty.WriteString("\x03" + paste) }()
		if p.exitCode() != 0 || len(saves(p.home)) > 0 {
			t.Errorf("exit code %d, and the saves %q", p.exitCode(), saves(p.home))
		}
		p.isRestored()
	}
}

func withSettings(t testing.TB, text string) string {
	t.Helper()
	home := t.TempDir()
	dir := filepath.Join(home, ".config", "mythmaze")
	if err := errors.Join(os.MkdirAll(dir, 0o700), os.WriteFile(filepath.Join(dir, "settings.toml"), []byte(text), 0o600)); err != nil {
		t.Fatal(err)
	}
	return home
}

func TestAMistakeInTheSettingsIsNamedAndTheRestApplies(t *testing.T) {
	t.Parallel()
	p := setup{home: withSettings(t, "movement = \"step\"\r\ntheme = pink\r\n[keys]\r\nright = \"e\"\r\n")}.start(t, "--seed", "5", "--layout", "rooms")
	p.sees("Level 1", "line 2")
	p.press("e")
	if p.rests(); p.moved() != image.Pt(1, 0) {
		t.Error("e is not one step to the right")
	}
}
