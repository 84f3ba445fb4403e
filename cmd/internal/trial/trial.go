// Package trial is what the tests of the commands share: built programs, and runs that
// a bot has played.
package trial

import (
	"os"
	"os/exec"
	"slices"
	"testing"

	"mythmaze/game"
	"mythmaze/game/bot"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// Build makes a command as it is released, without cgo.
func Build(command, path string, flags ...string) ([]byte, error) {
	build := exec.Command("go", slices.Concat([]string{"build", "-buildvcs=false", "-o", path}, flags, []string{"mythmaze/cmd/" + command})...)
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	return build.CombinedOutput()
}

// Must fails a test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Easy names the first level of a small maze, under the newest rules.
func Easy(seed levelgen.Seed) levelgen.Code {
	return levelgen.Code{Version: levelgen.NewestVersion, Seed: seed, Depth: 1}
}

// Play lets a bot play one level, and returns the run and the commands that it gave.
func Play(t testing.TB, name string, setup replay.Setup) (run *replay.Run, commands []game.Command) {
	t.Helper()
	player, err := bot.Named(name)
	Must(t, err)
	run, err = replay.Begin(setup, game.Carry{})
	Must(t, err)
	for next := player(run.State()); run.State().Outcome() == game.Playing; {
		command := next()
		if command != game.Nothing && run.State().Ready() {
			commands = append(commands, command)
		}
		run.Step(command)
	}
	return run, commands
}

// Route returns the commands that clear a level in the fewest turns.
func Route(t testing.TB, code levelgen.Code) []game.Command {
	t.Helper()
	_, commands := Play(t, "perfect", replay.Setup{Code: code})
	return commands
}
