//go:build linux

package e2e

import (
	"encoding/base64"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"mythmaze/game/replay"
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
		"SIGABRT": signal(syscall.SIGABRT),
		"SIGSEGV": signal(syscall.SIGSEGV),

		"a byte that is no character": func(p *player) { p.press("\xe9", "q") },
		"Alt+]":                       func(p *player) { p.press("\x1b]", "q") },
		"Ctrl-C on a Russian layout":  func(p *player) { p.press("\x1b[1089;5u") },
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
	for _, size := range [][2]int{{39, 24}, {59, 19}, {80, 15}, {20, 3}, {9, 1}} {
		p.resize(size[0], size[1])
		p.sees("small")
	}
	p.resize(1, 1)
	p.sees("!")
	p.resize(100, 30)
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

func TestAnyTerminalButADumbOnePlays(t *testing.T) {
	t.Parallel()
	for _, term := range []string{"wezterm", "no-such-terminal", "", "screen.nothing", "vt100", "linux"} {
		p := setup{env: []string{"TERM=" + term, "PATH="}}.start(t, "--seed", "5", "--turn-based") // with no infocmp to ask
		p.sees("Level 1")
		p.press(right)
		p.until("a step", func() bool { return p.steps() == 1 })
	}
}

func TestCopyingReachesTheSystemsClipboardButNotOverSSH(t *testing.T) {
	t.Parallel()
	for connection, local := range map[string]bool{"": true, "127.0.0.1 1 127.0.0.1 22": false} {
		tools := t.TempDir()
		script := exec.Command("sh", "-c", `printf '#!/bin/sh\n/bin/cat >"$0.got"\n' >xclip && chmod +x xclip`) // written by a child, or it may be busy
		if script.Dir = tools; script.Run() != nil {
			t.Fatal("no stand-in for xclip")
		}
		p := setup{env: []string{"PATH=" + tools, "SSH_CONNECTION=" + connection}}.start(t, "play")
		code := p.code()
		got := func() bool { data, _ := os.ReadFile(filepath.Join(tools, "xclip.got")); return string(data) == code }
		if p.press("c"); local {
			p.until("the copy", got)
		}
		if p.press("q"); p.exitCode() != 0 || got() != local {
			t.Errorf("with SSH_CONNECTION=%q the system got it: %v", connection, got())
		}
	}
}

func TestInGNUScreenNoPieceOfACopyIsLongEnoughToBePrinted(t *testing.T) {
	t.Parallel()
	p := setup{env: []string{"TERM=screen-256color", "STY=1.pts"}}.start(t, "--difficulty", "hard", "--seed", "5", "--turn-based")
	p.press(route(t, p.code())...)
	p.sees("cleared")
	p.quiet()
	p.press("f")
	p.sees("Challenge copied")
	joined := ""
	for _, piece := range regexp.MustCompile(`\x1bP(.{1,700}?)\x1b\\`).FindAllStringSubmatch(p.written(), -1) {
		joined += piece[1]
	}
	text, err := base64.StdEncoding.DecodeString(strings.TrimSuffix(strings.TrimPrefix(joined, "\x1b]52;c;"), "\a"))
	if _, unread := replay.Parse(string(text)); err != nil || unread != nil || regexp.MustCompile(`52;c;[^\x1b]{701}`).MatchString(p.written()) {
		t.Errorf("%v, %v in %q", err, unread, joined)
	}
}

func TestWithNoUsableTerminalThereIsOneLine(t *testing.T) {
	t.Parallel()
	for _, term := range []string{"dumb", "unknown"} {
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
