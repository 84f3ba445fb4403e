//go:build linux

package e2e

import (
	"fmt"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"mythmaze/cmd/internal/trial"
)

func TestALevelIsClearedOverSSHAndItsEntryRacedAndWatched(t *testing.T) {
	s, code := start(t), trial.Easy(5)
	p := s.connect(newKey(t), "ariadne", code.String(), "--turn-based")
	p.sees("Level 1 of 7", code.String())
	p.walk(trial.Route(t, code))
	p.sees("Level 1 cleared", "b board")
	p.press("b")
	p.sees("you are 1st on the board")
	if entries := s.board(code); len(entries) != 1 || entries[0].Name != "ariadne" || entries[0].Guest || entries[0].Clock != "turn-based" || entries[0].Score < 1000 {
		t.Errorf("the board is %+v", entries)
	}

	guest := s.connect(noKey, "Ariadne", "--", "--turn-based")
	guest.sees("welcome, guest")
	guest.choose("Boards")
	guest.choose("Any code")
	guest.sees("The board of a code")
	guest.press("\x1b[200~"+code.String()+"\x1b[201~", enter)
	guest.reads(`1 ariadne +\d{4}`)
	guest.press("v")
	guest.sees("Replay 1/1")
	guest.press("q")
	guest.sees("Board of")
	guest.press(enter)
	guest.sees("You race ariadne")

	// A run that ends is posted unasked.
	guest.press(strings.Repeat(".", 20))
	until(t, guest.text, func() bool { guest.press("."); return len(s.board(code)) == 2 })
	if last := s.board(code)[1]; last.Who() != "guest" || last.Result != "caught on level 1" {
		t.Errorf("the second is %+v", last)
	}
}

func TestASaveOutlastsADroppedConnectionAndSIGTERM(t *testing.T) {
	s, key, code := start(t), newKey(t), trial.Easy(5)
	route := trial.Route(t, code)
	p := s.connect(key, "theseus", code.String(), "--turn-based")
	p.sees("Steps")
	p.walk(route[:20])
	p.reads(`Steps +20`)
	p.drop()
	until(t, s.log.String, func() bool { return s.health().Players == 0 })

	goOn := func(steps int) {
		p = s.connect(key, "whoever")
		p.sees("welcome, theseus")
		p.choose("Continue")
		p.sees("Paused")
		p.press(enter)
		p.reads(fmt.Sprint(`Steps +`, steps))
	}
	goOn(20)
	other := s.connect(newKey(t), "theseus")
	other.reads(`welcome, theseus\d`)
	other.press("\x1a") // Ctrl-Z
	p.walk(route[20:25])
	p.reads(`Steps +25`)
	if code := s.end(syscall.SIGTERM); code != 0 {
		t.Errorf("exit code %d: %s", code, &s.log)
	}
	p.isTold("the server is stopping")
	p.isTold("An unfinished run is saved")
	if strings.Contains(other.raw.String(), "Continue") || strings.Contains(p.raw.String(), s.data) {
		t.Error("a save is another's too, or a path has been shown")
	}

	before := s.fingerprint
	if s = startIn(t, s.data, nil); s.fingerprint != before {
		t.Error("the host key has changed")
	}
	goOn(25)
}

func TestANameIsOnePlayersOnly(t *testing.T) {
	s := start(t)
	s.connect(newKey(t), "Minos").sees("welcome, Minos")
	p := s.connect(newKey(t), "daedalus")
	p.choose("Settings")
	p.sees("Theme")
	p.press(strings.Repeat(down, 7), "\x15", "mіn0s", enter) // with a Cyrillic letter
	p.sees("is taken")
	p.press("\x15", "Icarus", enter)
	p.sees("welcome, Icarus")
	s.connect(noKey, "daedalus").sees("welcome, daedalus (guest)")
}

func TestThereIsNothingButTheGame(t *testing.T) {
	s, key := start(t), newKey(t)
	for told, args := range map[string][]string{
		"there is no shell here":      {"-tt", "127.0.0.1", "cat /etc/hostname"},
		"use ssh -t":                  {"127.0.0.1", "scp -t ."},
		"subsystem request failed":    {"-s", "127.0.0.1", "sftp"},
		"administratively prohibited": {"-W", "127.0.0.1:" + s.port, "127.0.0.1"},
		"forwarding failed":           {"-oExitOnForwardFailure=yes", "-N", "-R", "0:127.0.0.1:" + s.port, "127.0.0.1"},
		"typo":                        {"-tt", "127.0.0.1", "1SV84-YD2VY-PASMM"},
		"no race is open":             {"-tt", "127.0.0.1", "Otter"},
	} {
		if out, err := s.openSSH(key, args...).CombinedOutput(); err == nil || !strings.Contains(string(out), told) {
			t.Errorf("%q: %v: %s", args, err, out)
		}
	}
}

func TestAPrivateServerLetsInOnlyItsKeysAndABanEndsAGame(t *testing.T) {
	friend, late := newKey(t), newKey(t)
	public := func(key string) string {
		text, err := os.ReadFile(key + ".pub")
		trial.Must(t, err)
		return strings.TrimSpace(string(text))
	}
	allowed := t.TempDir() + "/allowed"
	trial.Must(t, os.WriteFile(allowed, []byte("\ufeff# friends\r\n\r\n  "+public(friend)+" ada@home \r\n"), 0o600))
	s := start(t, "--allow", allowed)
	s.connect(late, "late").isTold("this server is private")
	s.connect(noKey, "guest").isTold("this server is private")
	if status, _, answer := s.post(played(t, "perfect", "x", trial.Easy(1)).Text()); status != 403 {
		t.Errorf("%d: %s", status, answer)
	}
	trial.Must(t, os.WriteFile(allowed, []byte(public(friend)+"\n"+public(late)), 0o600))
	s.connect(late, "late").sees("welcome, late")

	p := s.connect(friend, "ada")
	p.sees("welcome, ada")
	s.operate("ban", "ADA")
	p.isTold("you are banned")
	s.connect(friend, "ada").isTold("you are banned")
	s.operate("unban", public(friend))
	s.connect(friend, "ada").sees("welcome, ada")
}

func TestAConnectionPastALimitIsToldWhy(t *testing.T) {
	for flag, told := range map[string]string{"--max-players": "the server is full", "--max-per-address": "your address has 1 connections"} {
		s := start(t, flag, "1")
		s.connect(noKey, "first").sees("welcome")
		s.connect(noKey, "second").isTold(told)
	}
}

func TestALinkThatFallsSilentPausesAndItsPlayerComesBackToTheRun(t *testing.T) {
	s, key := start(t), newKey(t)
	p := s.connect(key, "ada", trial.Easy(5).String())
	p.sees("Steps")
	p.press(".")
	p.reads(`0:30|0:29|Paused`)
	trial.Must(t, p.command.Process.Signal(syscall.SIGSTOP))
	time.Sleep(8 * time.Second)
	p = s.connect(key, "ada")
	p.choose("Continue")
	p.reads(`(?s)0:(2[4-9]|3\d).*Paused`)
}
