//go:build linux

package e2e

import (
	"strings"
	"syscall"
	"testing"
)

func TestEveryWayOutRestoresTheTerminal(t *testing.T) {
	t.Parallel()
	signal := func(s syscall.Signal) func(*player) {
		return func(p *player) { p.must(p.command.Process.Signal(s)) }
	}
	for name, end := range map[string]func(*player){
		"q":       func(p *player) { p.press("q") },
		"Ctrl-C":  func(p *player) { p.press("\x03") },
		"SIGINT":  signal(syscall.SIGINT),
		"SIGTERM": signal(syscall.SIGTERM),
		"SIGHUP":  signal(syscall.SIGHUP),
		"SIGQUIT": signal(syscall.SIGQUIT),
	} {
		t.Run(name, func(t *testing.T) {
			p := start(t, "play")
			code := p.code()
			p.press(right)
			end(p)
			if p.exitCode() != 0 {
				t.Errorf("exit code %d", p.exitCode())
			}
			p.isRestored()
			p.sees(code)
		})
	}
}

func TestAWindowTooSmallPausesAndSaysSo(t *testing.T) {
	t.Parallel()
	p := start(t, "play")
	p.sees("Level 1")
	p.press(".")
	for _, size := range [][2]int{{59, 24}, {80, 15}, {20, 3}, {9, 1}} {
		p.resize(size[0], size[1])
		p.sees("small")
	}
	p.resize(1, 1)
	p.sees("!")
	p.resize(160, 48)
	p.sees("Paused", "Level 1")
	p.press("p")
	p.sees("@")
}

func TestNothingIsWrittenWhilePaused(t *testing.T) {
	t.Parallel()
	p := start(t, "play")
	p.sees("Level 1")
	p.press(".", "p")
	p.sees("Paused")
	p.quiet()
	if strings.Contains(p.text(), "@") {
		t.Errorf("the maze shows:\n%s", p.text())
	}
}

func TestWithNoUsableTerminalThereIsOneLine(t *testing.T) {
	t.Parallel()
	for _, term := range []string{"dumb", "", "no-such-terminal"} {
		p := setup{env: []string{"TERM=" + term}, width: 200, height: 24}.start(t)
		p.sees("mythmaze:", "terminal")
		if p.exitCode() != 1 || strings.Count(p.written(), "\n") != 1 {
			t.Errorf("TERM=%s: exit code %d after %q", term, p.exitCode(), p.written())
		}
	}

	command := setup{}.command(t)
	command.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	out, _ := command.CombinedOutput()
	if command.ProcessState.ExitCode() != 1 || strings.Count(string(out), "\n") != 1 || !strings.Contains(string(out), "needs a terminal") {
		t.Errorf("exit code %d after %q", command.ProcessState.ExitCode(), out)
	}
}
