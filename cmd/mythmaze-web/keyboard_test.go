package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"mythmaze/cmd/internal/chromium"
	"mythmaze/cmd/internal/trial"
	"mythmaze/game"
	"mythmaze/game/replay"
)

// sheet stands in for the share sheet, which a headless browser lacks.
const sheet = `navigator.share = async (what) => { globalThis.shared = what.url ?? what.text };`

// after returns a tab in which a script has filled the storage. One that ran before the
// page would at times be given another storage than the page is.
func after(t testing.TB, script string) *chromium.Tab {
	tab := chromium.Start(t).Open(onDisk)
	tab.Sees("Play")
	chromium.Eval[int](tab, script+"; 0")
	return tab
}

func withSettings(t testing.TB, toml string) *chromium.Tab {
	return after(t, `localStorage["mythmaze/settings.toml"] = `+chromium.Quote(toml))
}

const turnBased = "reduced_motion = true\nnew_game.clock = 'turn-based'\n"

func steps(tab *chromium.Tab) int {
	n, _ := strconv.Atoi(strings.Join(regexp.MustCompile(`Steps +(\d+)`).FindStringSubmatch(tab.Text() + "Steps 0")[1:], ""))
	return n
}

func terminalBuild(t *testing.T, args ...string) []byte {
	program := filepath.Join(t.TempDir(), "mythmaze.exe")
	if out, err := trial.Build("mythmaze", program); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	out, err := exec.Command(program, args...).Output()
	trial.Must(t, err)
	return out
}

func TestALevelIsClearedByKeyboardAndItsChallengeVerifiesInTheTerminal(t *testing.T) {
	code := trial.Easy(5)
	tab := withSettings(t, turnBased+"name = '<b>Ada</b>'").Prepare(sheet).Open(onDisk + "#" + code.String())
	tab.Sees("Level 1 of 7", code.String())
	tab.Walk(trial.Route(t, code))
	tab.Sees("Level 1 cleared")
	tab.Picture("desktop-boons")
	tab.Press("f")
	tab.Sees("Challenge ready")
	message := chromium.Eval[string](tab, "shared")
	var verified struct {
		Code, Name string
		Levels     []struct{ Cleared bool }
	}
	trial.Must(t, json.Unmarshal(terminalBuild(t, "verify", message, "--format", "json"), &verified))
	if !strings.Contains(message, " index.html#MYTHMAZE-R1-") || verified.Code != code.String() || verified.Name != "<b>Ada</b>" || !verified.Levels[0].Cleared {
		t.Errorf("%s\n%+v", message, verified)
	}

	_, fragment, _ := strings.Cut(message, "#")
	tab.Open(onDisk + "#" + fragment).Sees("You race <b>Ada</b>.")
	tab.Do(chromedp.Reload()) // with a save there that is older than the link
	tab.Sees("You race <b>Ada</b>.")
	if n := chromium.Eval[int](tab, `document.querySelectorAll("b").length + performance.getEntriesByType("resource").length`); n > 0 {
		t.Error("the name has become markup, or the page has asked for something")
	}
}

func TestAChallengeFromTheTerminalIsRacedToADeadHeat(t *testing.T) {
	run, commands := trial.Play(t, "perfect", replay.Setup{Code: trial.Easy(6), TurnBased: true, Name: "Theseus"})
	words := strings.Fields(run.Replay().Challenge())
	tab := chromium.Start(t).Open(onDisk + "#" + words[len(words)-1])
	tab.Sees("You race Theseus")
	tab.Walk(commands)
	tab.Sees("A dead heat")
}

func TestKeysActByPlaceWhileDownAndShortcutsAreLeftAlone(t *testing.T) {
	code := trial.Easy(5)
	tab := chromium.Start(t).Open(onDisk + "#" + code.String())
	tab.Sees("Steps")
	place := map[game.Command]string{game.North: "KeyW", game.East: "KeyD", game.South: "KeyS", game.West: "KeyA"}[trial.Route(t, code)[0]]
	// On this keyboard, it types the letter that quits.
	tab.Until("a held key to walk", func() bool {
		if strings.Contains(tab.Text(), "Paused") { // by a busy machine
			tab.Press("p")
		}
		tab.Key(input.DispatchKeyEventTypeKeyDown, place, "q")
		return steps(tab) >= 2
	})
	tab.Key(input.DispatchKeyEventTypeKeyUp, place, "q")
	tab.Rest()
	stopped := steps(tab)
	if time.Sleep(400 * time.Millisecond); steps(tab) != stopped {
		t.Errorf("it went on from %d steps to %d", stopped, steps(tab))
	}
	tab.Picture("desktop-play")

	for event, want := range map[string]bool{
		`code: "KeyL", key: "l", ctrlKey: true`: false, `code: "KeyR", key: "r", metaKey: true`: false, `code: "ArrowLeft", key: "ArrowLeft", altKey: true`: false,
		`code: "F5", key: "F5"`: false, `code: "Tab", key: "Tab", shiftKey: true`: false, `code: "Space", key: " "`: true,
	} {
		if taken := !chromium.Eval[bool](tab, `dispatchEvent(new KeyboardEvent("keydown", {cancelable: true, `+event+`}))`); taken != want {
			t.Errorf("%s: taken is %v", event, taken)
		}
	}
}

func TestABadFragmentIsToldAsABadCodeIs(t *testing.T) {
	tab, code := chromium.Start(t), trial.Easy(5).String()
	tab.Open(onDisk).Sees("Open a replay")
	tab.Picture("desktop-title")
	for _, c := range [][2]string{
		{code[:16] + map[bool]string{true: "1", false: "0"}[code[16] == '0'], "typo"},
		{"MYTHMAZE-R1-AAAA", "cut short"},
		{"%E0%A4%A<img>", "code"},
		{"%60" + strings.ToLower(code) + "%60.", "Level 1 of 7"},
	} {
		chromium.Eval[string](tab, "location.hash = "+chromium.Quote(c[0]))
		tab.Sees(c[1])
	}
}

func TestItSaysWhenThereIsNoWebAssembly(t *testing.T) {
	chromium.Start(t).Prepare("delete globalThis.WebAssembly").Open(onDisk).Sees("needs WebAssembly")
}
