//go:build linux

package e2e

import (
	"encoding/base64"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"mythmaze/game"
	"mythmaze/game/bot"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// route returns the keys with which the perfect bot clears a level, a turn each.
func route(t testing.TB, text string) (keys []string) {
	t.Helper()
	code, err := levelgen.ParseCode(text)
	if err != nil {
		t.Fatal(err)
	}
	run, err := replay.Begin(replay.Setup{Code: code}, game.Carry{})
	if err != nil {
		t.Fatal(err)
	}
	perfect, _ := bot.Named("perfect")
	for player := perfect(run.State()); run.State().Outcome() == game.Playing; {
		command := player()
		run.Turn(command)
		keys = append(keys, [...]string{game.Nothing: ".", game.North: up, game.East: right, game.South: down, game.West: left, game.Use: " "}[command])
	}
	return keys
}

func shifted(arrow string) string { return strings.Replace(arrow, "[", "[1;2", 1) }

func (p *player) steps() int {
	n, _ := strconv.Atoi(p.reads(`Steps +(\d+)`))
	return n
}

func TestFromTheMenuThroughOneLevelToTheGuardian(t *testing.T) {
	t.Parallel()
	p := start(t)
	p.sees("Mythical Maze", "Play", "How to play", "Quit")
	p.press(enter)
	p.sees("New game")
	p.press("\t", down, right, down, down, right, down, "pizza night", enter) // 3D, turn-based
	p.sees("Level 1", "Keys 0/3", "Floor 1/2")
	code := p.code()

	p.press(route(t, code)...)
	p.sees("Level 1 cleared", code)
	p.press(enter)
	p.sees("Level 2", "Keys 0/3")
	p.press(strings.Repeat(".", 2000))
	p.sees("Caught", "Main menu", code)
	p.until("the menu", func() bool { // the card takes no Esc until the maze's keys have rested
		p.press(escape)
		time.Sleep(600 * time.Millisecond)
		return strings.Contains(p.text(), "How to play")
	})

	p.press(enter, enter)
	p.sees("Level 1", "Floor 1/2")
	if p.code() == code {
		t.Error("a new game kept the seed of the last")
	}
}

func TestALevelIsClearedInRealTime(t *testing.T) {
	t.Parallel()
	p := start(t, "--seed", "5", "--layout", "bsp", "--rules", "1") // a step a key is too slow for a chase
	keys := route(t, p.code())
	for i, key := range keys {
		want := regexp.MustCompile(fmt.Sprintf(`Steps +%d\b`, i+1))
		if i == len(keys)-1 {
			want = regexp.MustCompile("Level 1 cleared")
		}
		p.press(shifted(key))
		p.until(want.String(), func() bool {
			if p.resumed() && !want.MatchString(p.text()) {
				p.press(shifted(key)) // the pause took it
			}
			return want.MatchString(p.text())
		})
	}
}

func TestStandingStillIsCaughtInRealTime(t *testing.T) {
	t.Parallel()
	p := start(t, "--seed", "5", "--depth", "20", "--layout", "evolved")
	p.sees("Level 20")
	p.press(".")
	for _, text := range []string{"Guardian", "Caught"} {
		p.until(text, func() bool { return !p.resumed() && strings.Contains(p.text(), text) })
	}
}

func TestAFriendsCodeGivesTheSameMaze(t *testing.T) {
	t.Parallel()
	sender := start(t, "--difficulty", "hard", "--maze", "3d")
	code := sender.code()
	sender.quiet()
	maze := sender.text()
	sender.press("c")
	sender.until("OSC 52", func() bool {
		return strings.Contains(sender.written(), "\x1b]52;c;"+base64.StdEncoding.EncodeToString([]byte(code)))
	})

	friend := start(t)
	friend.sees("Play")
	friend.press(pasted("`"+strings.ToLower(code)+"`.\r\n"), enter)
	friend.until("the same screen", func() bool { return friend.text() == maze })
}

func TestABadCodeIsExplainedAndKept(t *testing.T) {
	t.Parallel()
	p := start(t)
	p.sees("Play")
	p.press("1SV84-YD2VY-PASMX", enter)
	p.sees("typo", "1SV84-YD2VY-PASMX")
	p.press("\x7f", "K", enter)
	p.sees("Keys 0/5", "1SV84-YD2VY-PASMK")
}
