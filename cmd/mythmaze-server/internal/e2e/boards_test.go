//go:build linux

package e2e

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/url"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"mythmaze/cmd/internal/trial"
	"mythmaze/game"
	"mythmaze/game/bot"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

func (s *server) expect(want int, words, text string) {
	s.t.Helper()
	if status, _, answer := s.post(text); status != want || !strings.Contains(answer, words) {
		s.t.Errorf("%d %s, want %d and %s", status, answer, want, words)
	}
}

func TestTheSameCommandsCountOnceForTheFirst(t *testing.T) {
	s, code := start(t), trial.Easy(5)
	perfect, _ := bot.Named("perfect")
	run, err := perfect.Play(replay.Setup{Code: code, Name: "Ada"})
	trial.Must(t, err)
	r := run.Replay()
	s.expect(201, fmt.Sprintf(`"name":"Ada","guest":true,"score":%d,`, run.Score()), r.Text())

	r.Name, r.TurnBased, r.Origin = "Thief", true, replay.Daily
	s.token = strings.Repeat("t", 32)
	s.expect(200, `"name":"Ada"`, "> "+strings.ReplaceAll(strings.ToLower(r.Text()), "\n", "\r\n> "))
	s.expect(200, `"name":"Ada"`, r.Challenge())

	run.Step(game.FirstBoon)
	for trial.Must(t, run.Descend()); run.State().Outcome() == game.Playing; {
		run.Step(game.Nothing)
	}
	s.expect(200, `"name":"Ada"`, run.Replay().Text())

	// Standing still, and then the same while using an empty slot.
	s.expect(201, `"rank":2`, played(t, "idle", "", code).Text())
	fidget, err := replay.Begin(replay.Setup{Code: code}, game.Carry{})
	for trial.Must(t, err); !fidget.Over(); {
		fidget.Step(game.FirstItem)
	}
	s.expect(200, `"rank":2`, fidget.Replay().Text())

	s.expect(422, "nothing proves", r.From(3).Text())
	s.expect(422, "altered", strings.Replace(r.Text(), "-END", "AAAAAAAA-END", 1))
	s.expect(422, "no replay", "hello")
	s.expect(413, "256 KiB", strings.Repeat("x", 300<<10))
	if entries := s.board(code); len(entries) != 2 || entries[0].Score != run.Score() || !entries[0].Won {
		t.Errorf("the board is %+v", entries)
	}
}

func TestATokenKeepsANameWhichAGuestCannotWear(t *testing.T) {
	s, code := start(t), trial.Easy(5)
	s.token = strings.Repeat("a", 32)
	s.expect(201, `"rank":1,"code":"`+code.String()+`","name":"Ada","guest":false`, played(t, "explorer", "Ada", code).Text())
	s.expect(201, `"rank":1`, played(t, "perfect", "Ada", code).Text())
	s.expect(201, `"rank":0`, played(t, "idle", "", code).Text())
	s.expect(200, `"name":"Ada"`, played(t, "perfect", "Zed", code).Text())
	s.token = strings.Repeat("b", 32)
	s.expect(409, "is taken", played(t, "expert", "a.d.a.", code).Text())
	s.token = ""
	s.expect(201, `"name":"guest","guest":true`, played(t, "expert", "ADA", code).Text())

	entries := s.board(code)
	if _, text := s.ask(entries[1].Replay, ""); len(entries) != 2 || entries[0].Name != "Ada" || strings.Contains(text, "ADA") {
		t.Fatalf("the board is %+v, and the guest's replay %.80s", entries, text)
	}
	s.operate("remove", s.url+entries[0].Replay)
	if status, _ := s.ask(entries[0].Replay, ""); status != 404 || len(s.board(code)) != 2 || s.board(code)[0].ID == entries[0].ID {
		t.Errorf("%d, and the board is %+v", status, s.board(code))
	}
	s.expect(410, "removed", played(t, "perfect", "Ada", code).Text())
	s.operate("ban", "Ada")
	s.token = strings.Repeat("a", 32)
	s.expect(403, "banned", played(t, "novice", "Ada", code).Text())

	copied := t.TempDir()
	s.operate("backup", filepath.Join(copied, "mythmaze.db"))
	if restored := startIn(t, copied, nil).board(code); len(restored) != 2 {
		t.Errorf("the backup holds %+v", restored)
	}
}

func TestNamesStayText(t *testing.T) {
	s, code := start(t), replay.DayOf(time.Now()).Code(levelgen.Easy)
	const name = `<b>'";DROP\n--\`
	if status, page := s.ask("/boards", "replay="+url.QueryEscape(played(t, "perfect", name, code).Challenge())); status != 200 || strings.Contains(page, "<b>") || !strings.Contains(page, "&lt;b&gt;") {
		t.Errorf("%d: %s", status, page)
	}
	if entries := s.board(code); entries[0].Name != name {
		t.Errorf("it has become %q", entries[0].Name)
	}
	s.end(syscall.SIGTERM)
	for line := range strings.Lines(s.log.String()) {
		if !json.Valid([]byte(line)) {
			t.Errorf("the log has %q", line)
		}
	}
}

// runs returns a source of different ones, each on a code of its own.
func runs(t *testing.T) func() string {
	seed := levelgen.Seed(0)
	return func() string {
		seed++
		return played(t, "perfect", "Ada", trial.Easy(seed)).Text()
	}
}

func (s *server) holds(acknowledged []string) {
	s.t.Helper()
	for _, path := range acknowledged {
		if status, text := s.ask(path, ""); status != 200 || !strings.Contains(strings.ReplaceAll(text, "\n", ""), "-END") {
			s.t.Fatalf("%s is lost: %d %s", path, status, text)
		}
	}
}

func TestAnAcknowledgedScoreSurvivesFiftyKills(t *testing.T) {
	data, next, moments := t.TempDir(), runs(t), rand.New(rand.NewPCG(1, 2))
	var acknowledged []string
	for range 50 {
		s := startIn(t, data, nil)
		for status, armed := 201, false; status != 0; {
			got, entry, answer := s.post(next())
			if status = got; status == 201 && entry.Replay != "" {
				acknowledged = append(acknowledged, entry.Replay)
			} else if status > 201 {
				t.Fatalf("%d: %s", status, answer)
			}
			if !armed {
				armed = true
				time.AfterFunc(time.Duration(moments.IntN(40_000))*time.Microsecond, func() { _ = s.command.Process.Kill() })
			}
		}
		s.end(syscall.SIGKILL)
	}
	if t.Logf("%d runs", len(acknowledged)); len(acknowledged) < 50 {
		t.Fail()
	}
	startIn(t, data, nil).holds(acknowledged)
}

// A limit on the size of its files stands in for a full disk, as a test cannot mount one.
func TestAFullDiskRefusesAScoreAndLosesNone(t *testing.T) {
	s, next := startIn(t, t.TempDir(), []string{"sh", "-c", `ulimit -f 600 && exec "$@"`, "sh"}), runs(t)
	p := s.connect(newKey(t), "bob", trial.Easy(5).String(), "--turn-based")
	p.sees("Steps")
	var acknowledged []string
	refused := next()
	status, entry, answer := s.post(refused)
	for ; status == 201 && len(acknowledged) < 500; status, entry, answer = s.post(refused) {
		acknowledged, refused = append(acknowledged, entry.Replay), next()
	}
	if status != 503 || !strings.Contains(answer, "disk is full") || len(acknowledged) == 0 {
		t.Fatalf("after %d runs: %d %s", len(acknowledged), status, answer)
	}
	s.holds(acknowledged)
	until(t, p.text, func() bool { p.press(".p\x1a\r"); return strings.Contains(p.text(), "is not being saved") })
	if strings.Contains(p.raw.String(), s.data) {
		t.Error("a path has been shown")
	}
	s.end(syscall.SIGKILL)

	s = startIn(t, s.data, nil)
	s.holds(acknowledged)
	s.expect(201, "Ada", refused)
}
