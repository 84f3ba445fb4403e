package ui

import (
	"bytes"
	"io"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"

	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/terminal"
)

// A wire is a terminal that keeps what it is sent, and types nothing.
type wire struct {
	sent    bytes.Buffer
	size    tcell.WindowSize
	drained chan struct{}
}

func (w *wire) Start() error                          { return nil }
func (w *wire) Stop() error                           { return nil }
func (w *wire) Close() error                          { return nil }
func (w *wire) Drain() error                          { close(w.drained); return nil }
func (w *wire) NotifyResize(func())                   {}
func (w *wire) WindowSize() (tcell.WindowSize, error) { return w.size, nil }
func (w *wire) Read([]byte) (int, error)              { <-w.drained; return 0, io.EOF }
func (w *wire) Write(data []byte) (int, error)        { return w.sent.Write(data) }

// A rig is the app on a wire, with time that passes only when a test says so.
type rig struct {
	*app
	*terminal.Buffer
	t         testing.TB
	wire      *wire
	clipboard string
	home      string
}

func (r *rig) Copy(text string)       { r.clipboard = text }
func (r *rig) Lend(func() bool) error { return nil }

// restart opens the game anew, on the same files.
func (r *rig) restart() {
	if r.app != nil {
		r.leave()
	}
	r.app = newApp(r, store.At(r.home), settings.File(filepath.Join(r.home, "settings.toml")))
	r.frame()
}

func newRig(t testing.TB, width, height int) *rig {
	t.Helper()
	t.Setenv("LC_ALL", "C.UTF-8")
	t.Setenv("COLORTERM", "truecolor")
	t.Setenv("NO_COLOR", "")
	r := &rig{t: t, wire: &wire{size: tcell.WindowSize{Width: width, Height: height}, drained: make(chan struct{})}}
	info, err := terminfo.LookupTerminfo("xterm-256color")
	r.must(err)
	screen, err := tcell.NewTerminfoScreenFromTtyTerminfo(r.wire, info)
	r.must(err)
	r.must(screen.Init())
	t.Cleanup(screen.Fini)
	r.Buffer = terminal.NewBuffer(screen)
	r.home = t.TempDir()
	r.restart()
	t.Cleanup(func() { r.leave() })
	r.frame()
	return r
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

// playing starts a run on a code, whose version and depth may be left out.
func (r *rig) playing(code levelgen.Code, turnBased bool) *rig {
	r.t.Helper()
	code.Version, code.Depth = levelgen.NewestVersion, max(1, code.Depth)
	r.must(Play(replay.Setup{Code: code, TurnBased: turnBased}).open(r.app))
	r.frame()
	return r
}

// types takes \r for Enter and \x1b for Esc.
func (r *rig) types(text string) {
	for _, c := range text {
		r.send(tcell.NewEventKey(tcell.KeyRune, c, tcell.ModNone))
	}
}

func (r *rig) send(event tcell.Event) {
	r.handle(event)
	r.frame()
}

// wait lets time pass as the loop would.
func (r *rig) wait(d time.Duration) {
	end := r.now.Add(d)
	for wake := r.frame(); !wake.IsZero() && !wake.After(end); wake = r.frame() {
		r.now = wake
	}
	r.now = end
}

func (r *rig) text() string {
	var text strings.Builder
	width, height := r.Size()
	for y := range height {
		for x := range width {
			c, _, _, _ := r.GetContent(x, y)
			text.WriteRune(c)
		}
		text.WriteByte('\n')
	}
	return text.String()
}

func (r *rig) shows(texts ...string) {
	r.t.Helper()
	for _, text := range texts {
		if !strings.Contains(r.text(), text) {
			r.t.Fatalf("%q is not on the screen:\n%s", text, r.text())
		}
	}
}
