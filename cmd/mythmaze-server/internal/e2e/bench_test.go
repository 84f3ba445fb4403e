//go:build linux

package e2e

import (
	"bytes"
	"crypto/ed25519"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/crypto/ssh"

	"mythmaze/cmd/internal/trial"
	"mythmaze/game"
	"mythmaze/game/bot"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

func (s *server) residentMB() float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.command.Process.Pid))
	trial.Must(s.t, err)
	_, line, _ := strings.Cut(string(status), "VmRSS:")
	var kB float64
	_, _ = fmt.Sscan(line, &kB)
	return kB * 1024 / 1e6
}

// walker plays with a key of its own, in true colour at 80×24, and steps along a par walk
// eight times a second. It returns the time from each key to the frame that answers it, which
// is the first long one after it: no other is as long as the torchlight's moving.
func (s *server) walker(code levelgen.Code, route []game.Command, ready *sync.WaitGroup) (waits []time.Duration, err error) {
	isReady := sync.OnceFunc(ready.Done)
	defer isReady()
	_, private, _ := ed25519.GenerateKey(nil)
	key, _ := ssh.NewSignerFromKey(private)
	client, err := ssh.Dial("tcp", "127.0.0.1:"+s.port, &ssh.ClientConfig{User: "walker", Auth: []ssh.AuthMethod{ssh.PublicKeys(key)}, HostKeyCallback: ssh.InsecureIgnoreHostKey()})
	if err != nil {
		return nil, err
	}
	defer client.Close()
	session, err := client.NewSession()
	if err != nil {
		return nil, err
	}
	keys, _ := session.StdinPipe()
	screen, _ := session.StdoutPipe()
	if err := errors.Join(session.Setenv("COLORTERM", "truecolor"), session.RequestPty("xterm-256color", 24, 80, nil), session.Start(code.String())); err != nil {
		return nil, err
	}
	frames := make(chan time.Time, 64)
	go func() {
		defer close(frames)
		for buffer := make([]byte, 1<<16); ; {
			n, err := screen.Read(buffer)
			if err != nil {
				return
			} else if n > 300 && !bytes.Contains(buffer[:n], []byte("Paused")) && len(frames) < cap(frames) {
				frames <- time.Now()
			}
		}
	}()
	<-frames
	isReady()
	ready.Wait()
	time.Sleep(time.Second + rand.N(125*time.Millisecond))
	for _, command := range route {
		for len(frames) > 0 {
			<-frames
		}
		sent := time.Now()
		_, _ = io.WriteString(keys, "\x1b[1;2"+arrows[command])
		select {
		case shown := <-frames:
			waits = append(waits, shown.Sub(sent))
		case <-time.After(time.Second):
			waits = append(waits, time.Second)
		}
		time.Sleep(time.Until(sent.Add(125 * time.Millisecond)))
	}
	return waits, nil
}

func BenchmarkAHundredPlayers(b *testing.B) {
	perfect, _ := bot.Named("perfect")
	long, err := perfect.Play(replay.Setup{Code: levelgen.Code{Version: 2, Difficulty: levelgen.Hard, Maze: 1, Seed: 1, Depth: 1}})
	trial.Must(b, err)
	for _, flood := range []string{"", long.Replay().Text()} {
		b.Run(map[bool]string{true: "alone", false: "verifying"}[flood == ""], func(b *testing.B) {
			for b.Loop() {
				crowd(b, flood)
			}
		})
	}
}

// crowd posts the flood without rest while the players move.
func crowd(b *testing.B, flood string) {
	const players, steps = 100, 160
	s := start(b, "--max-per-address", "200")
	before := s.residentMB()
	var ready, done sync.WaitGroup
	var mutex sync.Mutex
	var all []time.Duration
	ready.Add(players)
	for i := range players {
		code := trial.Easy(levelgen.Seed(i))
		code.Difficulty = levelgen.Medium
		route := trial.Route(b, code)[:steps]
		done.Go(func() {
			waits, err := s.walker(code, route, &ready)
			mutex.Lock()
			defer mutex.Unlock()
			if all = append(all, waits...); err != nil {
				b.Error(err)
			}
		})
	}
	ready.Wait()
	var over atomic.Bool
	go func() { done.Wait(); over.Store(true) }()
	most, verified := 0.0, 0
	for ; !over.Load(); most = max(most, s.residentMB()) {
		if flood == "" {
			time.Sleep(200 * time.Millisecond)
		} else if status, _, _ := s.post(flood); status/100 == 2 {
			verified++
		}
	}
	slices.Sort(all)
	for name, percent := range map[string]int{"ms-median": 50, "ms-p95": 95, "ms-p99": 99} {
		b.ReportMetric(all[len(all)*percent/100].Seconds()*1000, name)
	}
	b.ReportMetric((most-before)/players, "MB-each")
	b.ReportMetric(float64(verified), "runs-verified")
}
