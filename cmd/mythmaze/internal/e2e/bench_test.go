//go:build linux

package e2e

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

func percentile[T int | time.Duration](values []T, percent int) T {
	slices.Sort(values)
	return values[len(values)*percent/100]
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1e3 }

// arrival waits for text in the output after an offset, and returns when it came.
func (p *player) arrival(offset int, text string) (when time.Time) {
	p.until(text, func() bool {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		end := strings.Index(string(p.output.Bytes()[offset:]), text)
		for _, chunk := range p.chunks {
			if end >= 0 && chunk.end >= offset+end+max(1, len(text)) {
				when = chunk.when
				return true
			}
		}
		return false
	})
	return when
}

// BenchmarkFirstScreen times both programs from exec to the last words of their
// first screen. NetHack is Debian's package nethack-console.
func BenchmarkFirstScreen(b *testing.B) {
	nethack, err := exec.LookPath("/usr/games/nethack-console")
	if err != nil {
		b.Skip(err)
	}
	var ours, theirs []time.Duration
	first := func(s setup, lastWords string, args ...string) time.Duration {
		s.blind = true
		p := s.start(b, args...)
		defer p.close()
		defer func() { p.press("q"); p.exitCode() }() // NetHack keeps a lock if it is killed
		return p.arrival(0, lastWords).Sub(p.started)
	}
	for b.Loop() {
		ours = append(ours, first(setup{}, "paste"))
		theirs = append(theirs, first(setup{program: nethack}, "Shall I pick", "-u", fmt.Sprint("bench", len(theirs))))
	}
	b.ReportMetric(milliseconds(percentile(ours, 50)), "ms")
	b.ReportMetric(milliseconds(percentile(theirs, 50)), "nethack-ms")
	b.ReportMetric(float64(percentile(ours, 50))/float64(percentile(theirs, 50)), "x-nethack")
}

// BenchmarkSteps walks Medium levels in real time, a key a step. A step's bytes
// are all that is written until the next key, and its delay ends with the last of
// its frame.
func BenchmarkSteps(b *testing.B) {
	for name, s := range map[string]setup{"torch": {}, "plain": {}, "torch-200x56": {width: 200, height: 56}} {
		b.Run(name, func(b *testing.B) {
			var sizes []int
			var delays []time.Duration
			var played, worked time.Duration
			for b.Loop() {
				for _, layout := range []string{"bsp", "rooms", "evolved"} {
					code := strings.Fields(output(b, "gen", "--seed", "1", "--difficulty", "medium", "--layout", layout, "--rules", "2"))[0]
					s.home, s.blind = withSettings(b, fmt.Sprintf("theme = %q", name[:5])), true
					p := s.start(b, code)
					p.quiet()
					began, used := time.Now(), p.cpu()
					for _, key := range route(b, code)[:150] {
						before, pressed := p.size(), time.Now()
						p.press(shifted(key))
						time.Sleep(125 * time.Millisecond) // a step is over, so the next key can act at once
						sizes, delays = append(sizes, p.size()-before), append(delays, p.frameEnd(before).Sub(pressed))
					}
					played, worked = played+time.Since(began), worked+p.cpu()-used
					p.close()
				}
			}
			b.ReportMetric(float64(percentile(sizes, 50)), "median-bytes")
			b.ReportMetric(milliseconds(percentile(delays, 95)), "p95-ms")
			b.ReportMetric(100*float64(worked)/float64(played), "%-of-a-core")
		})
	}
}

// frameEnd returns when the first frame after an offset was all there. A long one says
// where it ends, and a short one comes in one piece.
func (p *player) frameEnd(offset int) time.Time {
	p.mutex.Lock()
	long := bytes.HasPrefix(p.output.Bytes()[offset:], []byte(frameBegin))
	p.mutex.Unlock()
	if long {
		return p.arrival(offset, frameEnd)
	}
	return p.arrival(offset, "\x1b")
}

// cpu returns the time that the game's threads have had a core.
func (p *player) cpu() (sum time.Duration) {
	threads, _ := os.ReadDir(fmt.Sprintf("/proc/%d/task", p.command.Process.Pid))
	for _, thread := range threads {
		sum += time.Duration(p.status("task/"+thread.Name()+"/schedstat", `(\d+)`))
	}
	return sum
}

func output(b *testing.B, args ...string) string {
	b.Helper()
	out, err := setup{}.command(b, args...).Output()
	if err != nil {
		b.Fatal(err)
	}
	return string(out)
}

func (p *player) status(file, pattern string) int {
	data, err := os.ReadFile(fmt.Sprintf("/proc/%d/%s", p.command.Process.Pid, file))
	p.must(err)
	n, err := strconv.Atoi(regexp.MustCompile(pattern).FindStringSubmatch(string(data))[1])
	p.must(err)
	return n
}

// BenchmarkAnHourOfPlay plays 36,000 turns on Hard, each with its frame, and reads
// the resident memory after each quarter.
func BenchmarkAnHourOfPlay(b *testing.B) {
	for b.Loop() {
		p := start(b, "--difficulty", "hard", "--turn-based", "--seed", "1", "--rules", "1") // whose routes hold whatever the boons
		for turns, quarter := 0, 1; quarter <= 4; {
			p.sees("Keys 0/5", "Move")
			for _, key := range route(b, p.code()) {
				before := p.size()
				p.press(key)
				for deadline := time.Now().Add(20 * time.Millisecond); p.size() == before && time.Now().Before(deadline); {
					time.Sleep(50 * time.Microsecond)
				}
				turns++
			}
			if p.reads(`(Caught|Escaped|\d cleared)`) == "Escaped" {
				p.press(enter) // on down, to the boons
			}
			if p.press(enter); turns >= 9000*quarter {
				b.ReportMetric(float64(p.status("status", `VmRSS:\s+(\d+)`))/1024, fmt.Sprintf("MiB-at-%d-min", 15*quarter))
				quarter++
			}
		}
		b.ReportMetric(float64(p.status("status", `VmHWM:\s+(\d+)`))/1024, "MiB-peak")
	}
}

// BenchmarkIdle watches the game for five seconds in which nothing happens.
func BenchmarkIdle(b *testing.B) {
	for name, keys := range map[string]string{"menu": "", "paused": enter + enter + ".p"} {
		b.Run(name, func(b *testing.B) {
			p := start(b)
			p.sees("Play")
			p.press(keys)
			time.Sleep(3 * time.Second) // for the last autosave
			bytes, used := p.size(), p.cpu()
			for b.Loop() {
				time.Sleep(5 * time.Second)
			}
			b.ReportMetric(float64(p.size()-bytes), "bytes")
			b.ReportMetric(milliseconds(p.cpu()-used), "cpu-ms")
		})
	}
}
