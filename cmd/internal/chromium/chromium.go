// Package chromium lets tests use a page as a player does, in a real browser.
package chromium

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience only ends a test that has already failed.
const patience = 90 * time.Second

// A Tab fails its test if the page throws, or breaks its content security policy.
type Tab struct {
	t   testing.TB
	ctx context.Context
	// Close closes it before the test ends.
	Close func()
}

// Start returns the first tab of a new browser with empty storage, at a desktop's size.
// It skips the test if there is no browser.
func Start(t testing.TB, flags ...chromedp.ExecAllocatorOption) *Tab {
	t.Helper()
	names := []string{os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"}
	found := slices.IndexFunc(names, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if found < 0 {
		t.Skip("no browser: install chromium, or set CHROMIUM to one")
	}
	// A browser that is killed leaves its socket behind.
	scratch, err := os.MkdirTemp("", "c") //nolint:usetesting // the path of t.TempDir is too long for a socket
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(scratch) })
	flags = slices.Concat(chromedp.DefaultExecAllocatorOptions[:], flags, []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(names[found]), chromedp.Env("TMPDIR=" + scratch), chromedp.DisableGPU, chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
	})
	ctx, stop := chromedp.NewExecAllocator(context.Background(), flags...)
	t.Cleanup(stop)
	return (&Tab{t: t, ctx: ctx}).Another()
}

// Another opens a tab in the same browser.
func (tab *Tab) Another() *Tab {
	ctx, stop := chromedp.NewContext(tab.ctx)
	other := &Tab{tab.t, ctx, stop}
	other.Do(chromedp.EmulateViewport(1280, 800))
	console := chromedp.Console(ctx)
	var listening sync.WaitGroup
	listening.Go(func() {
		for message, err := range console {
			if err != nil {
				return
			}
			if text := fmt.Sprint(message); strings.Contains(text, "Uncaught") || strings.Contains(text, "Content Security Policy") || strings.Contains(text, "panic") {
				tab.t.Errorf("the page reports: %s", text)
			}
		}
	})
	tab.t.Cleanup(func() { stop(); listening.Wait() })
	return other
}

// Phone makes it a phone's, of a size in CSS pixels.
func (tab *Tab) Phone(width, height int64) *Tab {
	tab.Do(chromedp.EmulateViewport(width, height, chromedp.EmulateMobile, chromedp.EmulateTouch, chromedp.EmulateScale(3)))
	return tab
}

func (tab *Tab) must(err error) {
	tab.t.Helper()
	if err != nil {
		tab.t.Fatal(err)
	}
}

// Do runs actions.
func (tab *Tab) Do(actions ...chromedp.Action[chromedp.Void]) {
	tab.t.Helper()
	tab.must(chromedp.Do(tab.ctx, actions...))
}

// Call sends a command of the DevTools protocol.
func Call[P, R any](tab *Tab, command cdp.Command[P, R], params P) R {
	tab.t.Helper()
	result, err := chromedp.Call(tab.ctx, command, params)
	tab.must(err)
	return result
}

// Eval returns the value of an expression, once any promise has settled.
func Eval[T any](tab *Tab, expression string) T {
	tab.t.Helper()
	result, err := chromedp.Run(tab.ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	tab.must(err)
	return result
}

// Quote returns text as a string of JavaScript.
func Quote(text string) string {
	quoted, _ := json.Marshal(text)
	return string(quoted)
}

// Prepare runs a script before that of each page.
func (tab *Tab) Prepare(script string) *Tab {
	Call(tab, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	return tab
}

// Open loads an address afresh.
func (tab *Tab) Open(address string) *Tab {
	tab.t.Helper()
	tab.Do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	return tab
}

// Text returns the game's screen, with the labels of its buttons below it in brackets.
// Of any other page it returns the text.
func (tab *Tab) Text() string {
	tab.t.Helper()
	text, _ := chromedp.Run(tab.ctx, chromedp.Evaluate[string](`document.querySelector("#glyphs")
		? ["text", "status"].map(id => document.getElementById(id).textContent).join("\n") + [...document.querySelectorAll("#buttons button")].map(b => "[" + b.textContent + "]")
		: document.body.innerText`)) // it fails between two pages
	return text
}

// Until waits for something to hold.
func (tab *Tab) Until(what string, holds func() bool) {
	tab.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			tab.t.Fatalf("waited in vain for %s:\n%s", what, tab.Text())
		}
	}
}

// Sees waits until all the texts show.
func (tab *Tab) Sees(texts ...string) {
	tab.t.Helper()
	tab.Until(fmt.Sprintf("%q", texts), func() bool {
		screen := tab.Text()
		return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(screen, text) })
	})
}

// Picture saves one, if PICTURES names a folder for them.
func (tab *Tab) Picture(name string) {
	if dir := os.Getenv("PICTURES"); dir != "" {
		data, err := chromedp.Run(tab.ctx, chromedp.CaptureScreenshot())
		tab.must(err)
		tab.must(os.WriteFile(filepath.Join(dir, name+".png"), data, 0o666))
	}
}
