package judge

import (
	"crypto/sha256"
	"errors"
	"fmt"

	"mythmaze/cmd/mythmaze-server/internal/db"
	"mythmaze/game"
	"mythmaze/game/board"
	"mythmaze/game/replay"
)

// verify plays a replay, and believes nothing in it but the commands. A last level that has
// not ended counts for nothing, and one that earned nothing makes no new run.
func verify(r *replay.Replay) (db.Run, error) {
	if err := board.Admit(r); err != nil {
		return db.Run{}, err
	}
	played, err := r.Resume()
	if err != nil {
		return db.Run{}, err
	}
	run := db.Run{Code: r.Code.String(), Clock: r.Clock(), Won: played.Won(), Assisted: r.Assisted, Result: played.Result(), Replay: played.Replay().Text()}
	for _, tally := range played.Tallies() {
		if tally.Outcome == game.Playing {
			break
		}
		if run.Score, run.Ticks = run.Score+tally.Score, run.Ticks+tally.Ticks; tally.Score <= 0 && run.Digests != nil && tally.Outcome == game.Caught {
			break
		}
		digest, err := digestOf(r, len(run.Digests), run.Digests)
		if err != nil {
			return run, err
		}
		run.Digests = append(run.Digests, digest)
	}
	if run.Digests == nil {
		return run, errors.New("no level in it has been played to its end")
	}
	return run, nil
}

// digestOf sums up where the player was on each tick of a level, and of those before it.
// So a copy is known whatever its name and clock, however its commands are packed, and
// with any added that do nothing.
func digestOf(r *replay.Replay, level int, before [][]byte) ([]byte, error) {
	tape, err := r.Tape(level)
	if err != nil {
		return nil, err
	}
	sum, state := sha256.New(), tape.State()
	fmt.Fprintln(sum, r.Code, before[max(0, level-1):])
	for at := state.Player(); !tape.Ended(); at = state.Player() {
		if tape.Step(); state.Player() != at || tape.Ended() {
			fmt.Fprintln(sum, state.Ticks(), state.Player().Floor, state.Player().Tile.X, state.Player().Tile.Y)
		}
	}
	return sum.Sum(nil), nil
}
