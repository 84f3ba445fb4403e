//go:build linux

package e2e

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"mythmaze/game"
	"mythmaze/game/replay"
)

func saves(home string) []string {
	paths, _ := filepath.Glob(home + "/.local/share/mythmaze/saves/*.replay*")
	return paths
}

// savedRun plays the one save that there must be.
func savedRun(t testing.TB, home string) *replay.Run {
	t.Helper()
	paths := saves(home)
	if len(paths) != 1 {
		t.Fatalf("the saves are %q", paths)
	}
	data, err := os.ReadFile(paths[0])
	if err != nil {
		t.Fatal(err)
	}
	r, err := replay.Parse(string(data))
	if err != nil {
		t.Fatal(err)
	}
	run, err := r.Resume()
	if err != nil {
		t.Fatal(err)
	}
	return run
}

// continued returns a game that has opened its one save, and is paused.
func continued(t *testing.T, home string) *player {
	t.Helper()
	p := setup{home: home}.start(t)
	p.sees("Continue")
	p.press(enter)
	p.sees("Paused")
	return p
}

// savedAfterOneTurn returns a turn-based game that has saved and ended.
func savedAfterOneTurn(t *testing.T, args ...string) *player {
	t.Helper()
	p := start(t, append(args, "--turn-based")...)
	p.sees("Level 1")
	p.press(".q")
	p.exitCode()
	return p
}

func TestEveryWayOutSavesToTheTick(t *testing.T) {
	t.Parallel()
	p := start(t, "--seed", "5", "--turn-based")
	keys := route(t, p.code())
	for i, end := range []func(){
		func() { p.press("q") },
		func() { p.press("\x03") },
		func() { p.must(p.command.Process.Signal(syscall.SIGTERM)) },
	} {
		p.press(keys[3*i : 3*i+3]...)
		p.until("three steps", func() bool { return p.steps() == 3*i+3 })
		end()
		p.sees("saved")
		if p.exitCode(); savedRun(t, p.home).State().Ticks() != 15*(i+1) {
			t.Fatalf("way %d lost ticks", i)
		}
		p = continued(t, p.home)
		p.press("p")
	}
}

func TestKillNineAtRandomMomentsLeavesAWholeSave(t *testing.T) {
	t.Parallel()
	p := savedAfterOneTurn(t, "--difficulty", "hard")
	random, ticks, kept := rand.New(rand.NewPCG(1, 2)), 0, 0
	for range 100 {
		// The first turn starts a save at once, so the kills fall round a write.
		p = continued(t, p.home)
		p.press("p.")
		time.Sleep(time.Duration(random.ExpFloat64() * float64(4*time.Millisecond)))
		p.must(p.command.Process.Kill())
		p.exitCode()
		now := savedRun(t, p.home).State().Ticks()
		if now < ticks {
			t.Fatalf("the save went back from tick %d to %d", ticks, now)
		} else if now > ticks {
			kept++
		}
		ticks = now
	}
	t.Logf("%d kills came after the write, and %d before its end", kept, 100-kept)
}

func TestKillNineLosesAtMostFiveSeconds(t *testing.T) {
	t.Parallel()
	p := start(t, "1SV84-YD2VY-PASMK")
	seconds := func() int {
		clock, _ := time.Parse("4:05", p.reads(`Keys \d/\d +(\d:\d\d)`))
		return 60*clock.Minute() + clock.Second()
	}
	limit := seconds()
	p.press(".")
	p.until("seven seconds", func() bool { return !p.resumed() && limit-seconds() >= 7 })
	p.must(p.command.Process.Kill())
	p.exitCode()
	if lost := limit - seconds() - savedRun(t, p.home).State().Ticks()/game.TicksPerSecond; lost > 5 {
		t.Errorf("%d seconds were lost", lost)
	}
}

func TestAFullDiskIsToldAndTheOldSaveStays(t *testing.T) {
	t.Parallel()
	p := continued(t, savedAfterOneTurn(t, "--seed", "5").home)
	p.must(unix.Prlimit(p.command.Process.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: 100, Max: 100}, nil))
	p.press("p", right)
	p.sees("not being saved")
	p.press(left)
	p.until("play to go on", func() bool { return p.steps() == 2 })
	p.press("q")
	if p.exitCode(); savedRun(t, p.home).State().Ticks() != 5 || strings.Contains(p.written(), "run is saved") {
		t.Errorf("the old save changed, or the player was misled:\n%s", p.text())
	}
}

func TestAHomeThatCannotBeWrittenIsToldAndTheGamePlaysOn(t *testing.T) {
	t.Parallel()
	p := setup{home: "/proc/self"}.start(t, "--seed", "5", "--turn-based") // closed even to root
	p.press(route(t, p.code())...)
	p.sees("not being saved", "Level 1 cleared")
}

func TestAChallengeIsRacedFromTheCommandLineAndTheMenu(t *testing.T) {
	t.Parallel()
	sender := start(t, "--seed", "5", "--turn-based")
	keys := route(t, sender.code())
	sender.press(keys...)
	sender.sees("Level 1 cleared")
	sender.press("f")
	sender.sees("Challenge copied")
	paths, _ := filepath.Glob(sender.home + "/.local/share/mythmaze/challenges/*")
	data, err := os.ReadFile(paths[0])
	sender.must(err)

	marked, unmarked := start(t), start(t)
	marked.sees("Play")
	marked.press(pasted(string(data)))
	unmarked.sees("Play")
	unmarked.press(string(data))
	for _, friend := range []*player{marked, unmarked, start(t, "race", paths[0]), start(t, "race", string(data))} {
		friend.sees("You race")
		friend.press(append([]string{"."}, keys...)...)
		friend.sees("You lose by 0.10 s")
	}

	viewer := start(t, "replay", paths[0])
	viewer.sees("Replay")
	viewer.press("e")
	viewer.sees("cleared", "Keys 3/3")
}

func TestDailyPlaysThePrintedMazeAndScoresKeepsIt(t *testing.T) {
	t.Parallel()
	p := start(t, "daily", "--turn-based")
	code := p.code()
	p.press(strings.Repeat(".", 2000))
	p.sees("Caught")
	for _, args := range [][]string{{"daily", "--print"}, {"scores"}} {
		out, err := setup{home: p.home}.command(t, args...).Output()
		if p.must(err); !strings.Contains(string(out), code) || !strings.Contains(string(out), "caught on level 1") {
			t.Errorf("%s gives\n%s", args, out)
		}
	}
	if len(saves(p.home)) > 0 {
		t.Error("a finished run is still saved")
	}
}
