//go:build linux

package e2e

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"mythmaze/cmd/internal/trial"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

// patience only ends a test that has already failed.
const patience = 60 * time.Second

const (
	up, down, right, left = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"
	enter, escape         = "\r", "\x1b"

	frameBegin, frameEnd = "\x1b[?2026h", "\x1b[?2026l"
)

func pasted(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "mythmaze")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "mythmaze")
	if out, err := trial.Build("mythmaze", binary); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, out))
	}
	m.Run()
}

// A setup says how to start the game. The zero value is a modern terminal of
// 80×24 and an empty home.
type setup struct {
	width, height int
	env           []string
	home          string
	program       string
	// blind leaves out the emulator, which would add its own time to a benchmark.
	blind bool
}

// A player sits at a terminal in which the game runs.
type player struct {
	t        testing.TB
	command  *exec.Cmd
	pty, tty *os.File
	cooked   unix.Termios
	home     string
	exited   chan struct{}
	drained  chan struct{} // closed once all output has been read
	started  time.Time
	blind    bool

	mutex  sync.Mutex
	screen *vt.Emulator
	output bytes.Buffer
	shown  int // how much of the output the screen has had
	chunks []chunk
}

// A chunk is one read of the output.
type chunk struct {
	end  int // in the output
	when time.Time
}

func start(t testing.TB, args ...string) *player { return setup{}.start(t, args...) }

func (s setup) command(t testing.TB, args ...string) *exec.Cmd {
	if s.program == "" {
		s.program = binary
	}
	if s.home == "" {
		s.home = t.TempDir()
	}
	command := exec.Command(s.program, args...)
	command.Env = slices.Concat([]string{"HOME=" + s.home, "PATH=" + os.Getenv("PATH"), "TERM=xterm-256color", "COLORTERM=truecolor", "LANG=C.UTF-8"}, s.env)
	return command
}

func (s setup) start(t testing.TB, args ...string) *player {
	t.Helper()
	if s.width == 0 {
		s.width, s.height = 80, 24
	}
	if s.home == "" {
		s.home = t.TempDir()
	}
	p := &player{t: t, command: s.command(t, args...), home: s.home, exited: make(chan struct{}), drained: make(chan struct{}), screen: vt.NewEmulator(s.width, s.height)}
	p.openTerminal()
	p.resize(s.width, s.height)
	p.cooked = p.modes()

	p.command.Stdin, p.command.Stdout, p.command.Stderr = p.tty, p.tty, p.tty
	p.command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	p.started, p.blind = time.Now(), s.blind
	p.must(p.command.Start())
	go func() { _, _ = io.Copy(io.Discard, p.screen) }() // its answers to queries
	go func() { _, _ = io.Copy(p, p.pty); close(p.drained) }()
	go func() { _ = p.command.Wait(); close(p.exited) }()
	t.Cleanup(p.close)
	return p
}

func (p *player) close() {
	_ = p.command.Process.Kill()
	<-p.exited
	_, _ = p.pty.Close(), p.tty.Close()
}

func (p *player) size() int {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.output.Len()
}

// openTerminal makes the near end non-blocking, or closing it would wait for the
// read that is under way.
func (p *player) openTerminal() {
	near, far, err := pty.Open()
	p.must(err)
	fd, err := unix.FcntlInt(near.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	p.must(err)
	p.must(near.Close())
	p.must(unix.SetNonblock(fd, true))
	p.pty, p.tty = os.NewFile(uintptr(fd), "pty"), far
}

func (p *player) must(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

// Write takes the game's output. As a terminal with synchronised output does, it
// holds a frame back until it is whole, so no test reads half of one.
func (p *player) Write(data []byte) (int, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.output.Write(data)
	if p.chunks = append(p.chunks, chunk{p.output.Len(), time.Now()}); p.blind {
		return len(data), nil
	}
	fresh := p.output.Bytes()[p.shown:]
	if begin := bytes.LastIndex(fresh, []byte(frameBegin)); begin > bytes.LastIndex(fresh, []byte(frameEnd)) {
		fresh = fresh[:begin]
	}
	p.shown += len(fresh)
	_, err := p.screen.Write(fresh)
	return len(data), err
}

// modes asks the near end, as the far one is closed when the game has ended.
func (p *player) modes() unix.Termios {
	near, err := p.pty.SyscallConn()
	p.must(err)
	var modes *unix.Termios
	p.must(near.Control(func(fd uintptr) { modes, err = unix.IoctlGetTermios(int(fd), unix.TCGETS) }))
	p.must(err)
	return *modes
}

func (p *player) resize(width, height int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.screen.Resize(width, height)
	p.must(pty.Setsize(p.tty, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}))
}

func (p *player) text() string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.screen.String()
}

func (p *player) written() string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.output.String()
}

func (p *player) press(keys ...string) {
	p.t.Helper()
	_, err := p.pty.WriteString(strings.Join(keys, ""))
	p.must(err)
}

func (p *player) until(what string, holds func() bool) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("waited in vain for %s:\n%s", what, p.text())
		}
	}
}

// sees waits until the screen shows all the texts.
func (p *player) sees(texts ...string) {
	p.t.Helper()
	p.until(fmt.Sprintf("%q", texts), func() bool {
		screen := p.text()
		return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(screen, text) })
	})
}

// resumed ends a pause, and reports whether there was one. The game pauses itself
// whenever a busy machine stalls it, so a test that plays in real time must call this.
func (p *player) resumed() bool {
	p.t.Helper()
	if !strings.Contains(p.text(), "Paused") {
		return false
	}
	p.press("p")
	p.until("play to go on", func() bool { return !strings.Contains(p.text(), "Paused") })
	return true
}

// reads waits for a pattern, and returns its last group.
func (p *player) reads(pattern string) string {
	p.t.Helper()
	var match []string
	compiled := regexp.MustCompile(pattern)
	p.until(pattern, func() bool { match = compiled.FindStringSubmatch(p.text()); return match != nil })
	return match[len(match)-1]
}

func (p *player) code() string { return p.reads(`\w{5}-\w{5}-\w{5}`) }

// quiet waits until the game has written nothing for a while.
func (p *player) quiet() {
	p.t.Helper()
	p.until("silence", func() bool {
		before := p.size()
		time.Sleep(200 * time.Millisecond)
		return p.size() == before
	})
}

// exitCode waits until the game has ended and all that it wrote has been read.
// Output outlives its process, and ends only when the far end is closed.
func (p *player) exitCode() int {
	p.t.Helper()
	p.await("the game to end", p.exited)
	_ = p.tty.Close()
	p.await("the last of the output", p.drained)
	return p.command.ProcessState.ExitCode()
}

func (p *player) await(what string, done <-chan struct{}) {
	p.t.Helper()
	select {
	case <-done:
	case <-time.After(patience):
		p.t.Fatalf("waited in vain for %s:\n%s", what, p.text())
	}
}

// isRestored checks that the terminal is as the shell had it.
func (p *player) isRestored() {
	p.t.Helper()
	if p.leavesScreen(); p.modes() != p.cooked {
		p.t.Error("the terminal's modes were not restored")
	}
}

// pushedKeyboards counts the modes of the kitty protocol that are still on.
func pushedKeyboards(out string) int {
	return len(regexp.MustCompile(`\x1b\[>\d+u`).FindAllString(out, -1)) - strings.Count(out, "\x1b[<u")
}

func (p *player) leavesScreen() {
	p.t.Helper()
	p.until("the main screen and its cursor", func() bool {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		out := p.output.String()
		return !p.screen.IsAltScreen() && pushedKeyboards(out) == 0 && strings.LastIndex(out, "\x1b[?25h") > strings.LastIndex(out, "\x1b[?25l")
	})
}
