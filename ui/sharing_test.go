package ui

import (
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/game"
	"mythmaze/game/bot"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/input"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/view"
)

// finishLevel waits for the card too.
func (r *rig) finishLevel() {
	r.t.Helper()
	r.clearLevel()
	r.wait(2 * time.Second)
}

// clearLevel types what the perfect bot would do.
func (r *rig) clearLevel() {
	r.t.Helper()
	perfect, err := bot.Named("perfect")
	r.must(err)
	s, turnBased := r.state(), r.run().Setup().TurnBased
	for player := perfect(s); s.Outcome() == game.Playing; {
		key := map[game.Command]string{game.Nothing: ".", game.North: "w", game.East: "d", game.South: "s", game.West: "a", game.Use: " "}[player()]
		if turnBased {
			r.types(key)
		} else {
			r.types("\t" + key)
			r.wait(time.Duration(s.TicksPerStep()) * stage.Tick)
		}
	}
}

func TestAFriendRacesTheGhostOfAChallenge(t *testing.T) {
	sender := newRig(t, 80, 24)
	sender.settings.Name = "[red]<p>{key}"
	sender.playing(levelgen.Code{Seed: 4}, true).finishLevel()
	sender.types("\r" + strings.Repeat(".", 15))
	sender.finishLevel()
	sender.shows("Level 2 cleared")
	sender.types("f")
	kept, _ := filepath.Glob(filepath.Join(sender.home, "challenges", "*"))
	if data, err := os.ReadFile(kept[0]); err != nil || string(data) != sender.clipboard+"\n" {
		t.Fatalf("the file holds %q, %v", data, err)
	}

	friend := newRig(t, 80, 24)
	friend.send(input.Paste{Text: sender.clipboard})
	friend.shows("Level 2", "You race [red]<p>{key}.")
	if !friend.run().Replay().Carry().Equal(sender.run().Replay().Level(1).Carry()) {
		t.Error("the race starts from another carry")
	}
	friend.finishLevel()
	friend.shows("You win by 1.50 s", "Key 3", "1.50 s ahead")
	friend.types("r" + strings.Repeat(".", 20))
	friend.shows("&")
	friend.finishLevel()
	friend.shows("You lose by 0.50 s")
}

func TestAGhostShowsInTheDarkAndLiftsNoFog(t *testing.T) {
	r := newRig(t, 110, 48).playing(levelgen.Code{Seed: 4}, true)
	r.finishLevel()
	r.types("r" + strings.Repeat(".", 25))
	if at := r.run().Ghost.Trail(r.state().Ticks(), 1)[0]; r.state().Seen(at) {
		t.Errorf("the ghost has shown %v", at)
	}
	r.shows("&", "°")
}

func TestTheGhostsOwnKeysTieAtEveryKey(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 4}, true)
	r.finishLevel()
	r.send(input.Typed('f'))
	r.restart()
	r.send(input.Paste{Text: strings.ToLower(r.clipboard)})
	r.finishLevel()
	if r.shows("A dead heat"); strings.Count(r.text(), "tied") != 3 {
		t.Errorf("the splits differ:\n%s", r.text())
	}
}

func TestTheFirstDailyTryIsResumedAndLaterOnesArePractice(t *testing.T) {
	r := newRig(t, 80, 24)
	r.settings.TurnBased = true
	r.types("s\r\r")
	r.restart() // having only looked round
	r.types("ss\r")
	r.shows("go on, on level 1")
	r.types("\rp")
	r.finishLevel()
	r.types("\r")
	r.must(Play(replay.Setup{Code: r.run().Setup().Code, Origin: replay.Daily}).open(r.app))
	r.types("p" + strings.Repeat(".", 1000))
	r.wait(2 * time.Second)
	result := func() string { return r.archive.History().DailyResult(replay.DayOf(r.stage.Now), levelgen.Easy) }
	first := result()

	r.types("\r")
	r.shows("Level 1", "You race your first try")
	r.types(strings.Repeat(".", 1000))
	r.wait(2 * time.Second)
	if !strings.Contains(first, "caught on level 2") || result() != first || len(r.archive.History()) != 2 {
		t.Errorf("%q became %q", first, result())
	}
}

func TestASecondWindowGetsNoSecondDailyTry(t *testing.T) {
	first, second := newRig(t, 80, 24), newRig(t, 80, 24)
	first.types("s\r\r")
	second.host.Store = first.host.Store
	second.restart()
	second.types("s\r\r")
	second.shows("another window")
}

func TestDiscardingADailyTryBuysNoOther(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("s\r\r.")
	r.restart()
	r.must(r.archive.Discard(r.archive.Saves()[0]))
	r.restart()
	r.types("s\r")
	r.shows("stopped on level 1")
}

func TestAfterACatchEnterTriesAgain(t *testing.T) {
	r := newRig(t, phoneWidth, phoneHeight).playing(levelgen.Code{Seed: 4}, true)
	code := r.run().Code()
	r.types(strings.Repeat(".", 1000))
	r.wait(time.Second)
	r.shows("Caught", code.String())
	if r.types("\r"); r.run().Code() != code || r.state().Ticks() != 0 {
		t.Errorf("on %s", r.run().Code())
	}
}

func TestAWinIsScoredAndCanGoOnDown(t *testing.T) {
	r := newRig(t, leastWidth, leastHeight).playing(levelgen.Code{Seed: 4}, true)
	for range 6 {
		r.finishLevel()
		r.shows("Next level. ")
		r.types("\r")
	}
	r.finishLevel()
	r.shows("Escaped", "put out your torch", "Main menu", r.run().Setup().Code.String())
	if codes, _ := levelgen.FindCodes(r.text()); len(codes) != 1 {
		t.Errorf("it shows the codes %v", codes)
	}
	if saves, _ := r.host.Store.Saves(); len(saves) != 0 || len(r.archive.History()) != 1 {
		t.Fatalf("%d saves and %d scores", len(saves), len(r.archive.History()))
	}
	r.types("\r\r.")
	r.shows("Level 8")
	r.types(strings.Repeat(".", 1000))
	r.wait(time.Second)
	if history := r.archive.History(); len(history) != 1 || history[0].Result != "escaped, and went on to level 8" {
		t.Errorf("the scores are %+v", history)
	}
}

func TestStartingAnotherGameKeepsTheSavedOne(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 1}, false)
	r.types("d")
	r.wait(730 * time.Millisecond)
	want := r.state().Checksum()
	r.playing(levelgen.Code{Seed: 2, Difficulty: levelgen.Hard}, true).types(".")
	r.restart()
	r.types("\r")
	r.shows("Easy", "Hard")
	if _, selected, _ := strings.Cut(r.text(), "›"); strings.Contains(selected[:40], "Hard") {
		r.types("s")
	}
	r.types("\r")
	r.wait(time.Minute)
	if r.shows("Paused"); r.state().Checksum() != want {
		t.Error("the run is not as it was left")
	}
}

func TestTheViewerSeeksBothWays(t *testing.T) {
	explorer, err := bot.Named("explorer")
	r := newRig(t, 80, 24)
	r.must(err)
	run, err := explorer.Play(replay.Setup{Code: levelgen.Code{Version: 1, Difficulty: levelgen.Medium, Seed: 8, Depth: 5}})
	r.must(err)
	r.must(r.Watch(run.Replay(), 0))
	r.types("e")
	last, levels := run.State().Tally(), run.Replay().Levels()
	r.shows(fmt.Sprintf("Replay %d/%d  %s of %[3]s  c", levels, levels, view.Clock(last.Ticks)), fmt.Sprintf(" %d ", last.Steps), fmt.Sprint(run.State().Carry().Score))
	r.types(",,")
	r.shows("paused") // and so no longer at the end
	r.types("..")
	r.send(input.Named(tcell.KeyHome, tcell.ModNone))
	r.types("ww ")
	r.wait(900 * time.Millisecond)
	r.shows("Replay 1/", "0:04 of", "x4")
	r.types("fo")
	r.shows("flow field", "1")
}

func TestAFalseChallengeIsNotRaced(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 4}, true)
	r.finishLevel()
	forged := r.run().Replay()
	forged.Code.Seed++
	if _, isDesync := errors.AsType[*replay.DesyncError](Race(forged).err); !isDesync {
		t.Error("it was taken for true")
	}
}

func TestTheDailyMazeGivesAResultAndAStreak(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("s\r\r.")
	if r.run().Code() != replay.DayOf(r.stage.Now).Code(levelgen.Easy) {
		t.Fatalf("playing %s", r.run().Code())
	}
	r.wait(3 * time.Minute)
	r.types("s\r")
	if !regexp.MustCompile(`caught on level 1 in \d:\d\d, 0 points, streak 1`).MatchString(r.clipboard) || strings.Contains(r.clipboard, r.run().Code().String()) {
		t.Errorf("copied %q", r.clipboard)
	}
}

func TestAClickTravelsUntilAKeyIsPressed(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 1}, false)
	cell, longest := image.Point{}, 0
	for i := 0; i < 80*24; i += 2 {
		r.send(input.Mouse{Cell: image.Pt(i%80, i/80)})
		if steps := strings.Count(r.text(), "•"); steps > longest {
			cell, longest = image.Pt(i%80, i/80), steps
		}
	}
	if r.state().Ticks() != 0 || longest < 5 {
		t.Fatalf("a way of %d steps, and %d ticks played", longest, r.state().Ticks())
	}
	r.send(input.Mouse{Cell: cell, Clicked: true})
	r.wait(250 * time.Millisecond)
	r.types("x")
	r.wait(time.Second)
	if steps := r.state().Tally().Steps; steps != 3 {
		t.Errorf("%d steps in a quarter of a second", steps)
	}
}

func TestTravelDoesNotWalkIntoTheGuardian(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 1}, true)
	s := r.state()
	for guardian, awake := s.Guardian(); !awake || !s.Visible(guardian.Place); guardian, awake = s.Guardian() {
		r.types(".")
	}
	r.wait(2 * time.Second)
	before, ticks := s.Player(), s.Ticks()
	cell := r.find("òó")
	guardian, _ := s.Guardian()
	if cell.Y <= 1 || guardian.Steps < 2 {
		t.Fatalf("the Guardian is not in the maze:\n%s", r.text())
	}
	r.send(input.Mouse{Cell: cell, Clicked: true})
	r.wait(time.Second)
	if r.shows("The Guardian is in the way."); s.Player() != before || s.Ticks() != ticks {
		t.Error("a journey began")
	}
}

func TestSettingsAndTheFormsChoicesOutliveTheGame(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("sss\rawd\r") // the plain theme, and then the keys
	r.types("sssssss\rw")
	r.shows("taken by up")
	r.types("x\x1b\x1bwww\rss\r")
	r.restart()
	r.types("\r\rx")
	r.shows("Keys 0/5", "x close")
	if strings.ContainsFunc(r.text(), func(c rune) bool { return c > '~' }) {
		t.Errorf("the theme is not plain:\n%s", r.text())
	}
}

func TestARunThatCouldNotBeWrittenIsNotLost(t *testing.T) {
	r := newRig(t, 80, 24)
	block := func(folder string) (unblock func()) {
		path := filepath.Join(r.home, folder)
		r.must(os.WriteFile(path, nil, 0o600))
		return func() { r.must(os.Remove(path)) }
	}
	unblock := block("saves")
	r.playing(levelgen.Code{Seed: 4}, true).finishLevel()
	r.types("\r.")
	r.ToMenu()
	r.types("\r")
	r.shows("Level 2", "Paused", "not being saved")

	unblock()
	unblock = block("replays")
	r.types("p" + strings.Repeat(".", 1000))
	r.wait(2 * time.Second)
	r.types("s\r.") // a new maze
	unblock()
	r.restart()
	if history := r.archive.History(); len(history) != 1 || history[0].Result != "caught on level 2" {
		t.Errorf("the scores are %+v", history)
	}
}

func TestWithAPageSetSharingGivesLinksThatTheMenuTakesBack(t *testing.T) {
	r := newRig(t, 80, 24)
	r.Settings()
	r.feeds("\x1b[A\x1b[A\x1b[200~example.org/maze/#old\x1b[201~\r")
	r.playing(levelgen.Code{Seed: 5}, true).types("c")
	code := r.run().Code()
	if r.clipboard != "https://example.org/maze/#"+code.String() {
		t.Fatalf("it copied %q", r.clipboard)
	}
	link := r.clipboard
	r.types(strings.Repeat(".", 5))
	r.archive.Challenge(r.run().LastLevel())
	for text, shows := range map[string]string{link: "Move to start the timer", r.clipboard: "You race"} {
		r.ToMenu()
		if r.send(input.Pasted(text)); text == link {
			r.types("\r")
		}
		if r.shows(shows, code.String()); !strings.Contains(text, "https://example.org/maze/#") {
			t.Errorf("%q is no link", text)
		}
	}
}
