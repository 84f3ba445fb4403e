package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"mythmaze/cmd/internal/chromium"
	"mythmaze/cmd/internal/trial"
	"mythmaze/game/replay"
)

// kept parses the replays in a folder of the browser's storage.
func kept(t *testing.T, tab *chromium.Tab, folder string) (all []*replay.Replay) {
	for _, text := range chromium.Eval[[]string](tab, `Object.entries(localStorage).filter(([key]) => key.startsWith("mythmaze/`+folder+`/")).map(entry => entry[1])`) {
		r, err := replay.Parse(text)
		trial.Must(t, err)
		all = append(all, r)
	}
	return all
}

func wait(tab *chromium.Tab, turns int) { tab.Press(slices.Repeat([]string{"."}, turns)...) }

func TestAReloadLosesNothingAndAHiddenTabPauses(t *testing.T) {
	code := trial.Easy(5)
	tab := withSettings(t, turnBased).Open(onDisk + "#" + code.String())
	tab.Sees("Steps")
	tab.Walk(trial.Route(t, code)[:12])
	tab.Do(chromedp.Reload())
	tab.Sees("Continue")
	tab.Press("Enter")
	tab.Sees("Paused")
	tab.Press("Enter")
	tab.Until("the twelve steps", func() bool { return steps(tab) == 12 })

	wait(tab, 3)
	chromium.Eval[bool](tab, `Object.defineProperty(document, "hidden", {value: true}), document.dispatchEvent(new Event("visibilitychange"))`)
	if saves := kept(t, tab, "saves"); len(saves) != 1 || saves[0].Ticks() != 5*15 {
		t.Errorf("%d saves, the first of %d ticks", len(saves), saves[0].Ticks())
	}
	tab.Sees("Paused")
}

func TestARunThatIsContinuedInTwoTabsBecomesTwoRuns(t *testing.T) {
	first := withSettings(t, turnBased).Open(onDisk + "#" + trial.Easy(5).String())
	first.Sees("Steps")
	wait(first, 2)
	first.Press("q")
	first.Sees("Continue")
	second := first.Another().Open(onDisk)
	tabs := []*chromium.Tab{first, second}
	for _, tab := range tabs {
		tab.Sees("Continue")
		tab.Press("Enter")
	}
	var ticks []int
	for i, tab := range tabs {
		tab.Press("Enter")
		wait(tab, 3+i)
		tab.Press("q")
		tab.Rest() // a tab hears of another's writes a moment later
	}
	for _, save := range kept(t, second, "saves") {
		ticks = append(ticks, save.Ticks())
	}
	if slices.Sort(ticks); !slices.Equal(ticks, []int{25, 30}) {
		t.Errorf("the saves are %v ticks long", ticks)
	}
}

func TestItPlaysOnWithStorageFullOrForbidden(t *testing.T) {
	for told, tab := range map[string]*chromium.Tab{
		"storage is full": after(t, `for (let size = 1 << 20, i = 0; size > 0; i++) try { localStorage[i] = "x".repeat(size) } catch { size >>= 1 }`),
		"forbids storage": chromium.Start(t).Prepare(`Object.defineProperty(window, "localStorage", {get() { throw new DOMException("", "SecurityError") }})`),
	} {
		code := trial.Easy(5)
		tab.Open(onDisk + "#" + code.String())
		tab.Sees("Steps")
		tab.Walk(trial.Route(t, code)[:1])
		tab.Sees(told)
		tab.Press("q")
		tab.Sees("Continue")
		tab.Press("Enter")
		tab.Sees("Paused", code.String())
	}
}

func TestAReplayOpensByDropOrPickerAndDownloads(t *testing.T) {
	run, _ := trial.Play(t, "explorer", replay.Setup{Code: trial.Easy(7), Name: "Ariadne"})
	dir := t.TempDir()
	path, junk := filepath.Join(dir, "run.replay"), filepath.Join(dir, "holiday.jpg")
	trial.Must(t, os.WriteFile(path, []byte("\ufeff"+strings.ReplaceAll(run.Replay().Text(), "\n", "\r\n")), 0o600))
	trial.Must(t, os.WriteFile(junk, make([]byte, 9<<20), 0o600))
	tab := chromium.Start(t).Open(onDisk)
	tab.Sees("Open a replay")
	tab.Do(chromedp.SetUploadFiles(chromedp.CSS("#picker"), []string{junk}))
	tab.Sees("holiday.jpg", "too large")

	for _, kind := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		chromium.Call(tab, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: 99, Y: 99, Data: &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}})
	}
	tab.Sees("Replay 1/1", "Ariadne")
	chromium.Call(tab, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: dir})
	tab.Press("g")
	tab.Until("the download", func() bool {
		text, _ := os.ReadFile(filepath.Join(dir, "mythmaze-"+trial.Easy(7).String()+".replay"))
		return string(text) == run.Replay().Text()
	})
}
