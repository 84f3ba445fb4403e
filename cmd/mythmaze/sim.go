package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"mythmaze/cmd/internal/cli"
	"mythmaze/cmd/mythmaze/internal/export"
	"mythmaze/game/bot"
	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/levelgen"
)

type simFlags struct {
	level               *levelFlags
	drawing             *mapFlag
	bot, record, format parsed[string]
	boon                string
	runs                parsed[int]
}

func newSimCommand() *cobra.Command {
	f := &simFlags{bot: wordFlag("explorer", "perfect", "expert", "novice", "idle"), record: fileFlag(), format: wordFlag("text", "json"), runs: numberFlag(1, 1, maxRuns)}
	command := &cobra.Command{
		Use:   "sim [CODE]",
		Short: "Let a bot play, to measure the difficulty",
		Example: `  mythmaze sim --bot explorer --difficulty medium --runs 1000
  mythmaze sim 1SV84-YD2VY-PASMK --bot perfect --record replays`,
		RunE: f.run,
	}
	f.level, f.drawing, f.record.kind = addLevelFlags(command, scriptRules), addMapFlag(command), "DIR"
	flags := command.Flags()
	flags.Var(&f.bot, "bot", "who plays")
	flags.StringVar(&f.boon, "boon", "", "grant the boon `NAME` in place of every choice, to study it")
	flags.Var(&f.runs, "runs", "how many runs, on successive seeds")
	flags.Var(&f.record, "record", "write each run's replay into this folder")
	flags.Var(&f.format, "format", "what to write")
	return command
}

func (f *simFlags) run(command *cobra.Command, args []string) error {
	setup, err := readSetup(command, f.level, f.drawing, args)
	if err != nil {
		return err
	}
	setup.Name = f.bot.value + " (bot)"
	player, err := bot.Named(f.bot.value)
	if err != nil {
		return cli.Failed(err)
	}
	if command.Flags().Changed("boon") {
		boon, err := f.grantedBoon(setup.Code.Version)
		if err != nil {
			return err
		}
		player = player.Granted(boon)
	}
	asJSON := f.format.value == "json"
	progress := newProgress(command, asJSON, f.runs.value, "runs")
	defer progress.finish()
	return writeOut(command, func(out io.Writer) error {
		var summary export.Runs
		for result := range f.playAll(player, setup) {
			run, err := result()
			if progress.advance(); err == nil && asJSON {
				err = export.RunJSON(out, run)
			}
			if err != nil {
				return err
			}
			summary.Add(run)
		}
		if asJSON {
			return nil
		}
		return summary.Write(out)
	})
}

func (f *simFlags) grantedBoon(version int) (levelgen.Boon, error) {
	if f.record.given {
		return 0, errors.New("--boon contradicts --record: a run with a granted boon has no replay")
	}
	var names []string
	for _, boon := range levelgen.Boons(version) {
		if names = append(names, boon.String()); strings.EqualFold(strings.TrimSpace(f.boon), boon.String()) {
			return boon, nil
		}
	}
	return 0, fmt.Errorf("--boon %.20q: rules %d have %s", f.boon, version, strings.Join(names, ", "))
}

// playAll keeps every core busy, and yields the runs in the order of their seeds,
// so that the output is the same on any number of cores.
func (f *simFlags) playAll(player bot.Bot, setup replay.Setup) func(yield func(func() (*replay.Run, error)) bool) {
	return func(yield func(func() (*replay.Run, error)) bool) {
		var waiting []func() (*replay.Run, error)
		for started := 0; started < f.runs.value || len(waiting) > 0; waiting = waiting[1:] {
			for ; started < f.runs.value && len(waiting) < 4*runtime.GOMAXPROCS(0); started++ {
				waiting = append(waiting, f.start(player, setup))
				setup.Code.Seed = setup.Code.Seed.Next()
			}
			if !yield(waiting[0]) {
				return
			}
		}
	}
}

// start returns a function that waits for the run.
func (f *simFlags) start(player bot.Bot, setup replay.Setup) func() (*replay.Run, error) {
	var run *replay.Run
	done := make(chan error, 1)
	go func() {
		var err error
		if run, err = player.Play(setup); err == nil && f.record.given {
			name := fmt.Sprintf("%s-%s.replay", setup.Code, f.bot.value)
			err = store.WriteText(filepath.Join(f.record.value, name), run.Replay().Text())
		}
		done <- err
	}()
	return func() (*replay.Run, error) {
		err := <-done
		return run, err
	}
}
