//go:build linux

package e2e

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"mythmaze/cmd/internal/trial"
	"mythmaze/game/board"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

// patience only ends a test that has already failed.
const patience = 90 * time.Second

// stubPage spares most tests the building of the real one.
var binary, stubPage string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "mythmaze-server")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary, stubPage = filepath.Join(dir, "mythmaze-server"), filepath.Join(dir, "index.html")
	if out, err := trial.Build("mythmaze-server", binary); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, out))
	}
	if err := os.WriteFile(stubPage, []byte("<title>Mythical Maze</title>"), 0o600); err != nil {
		panic(err)
	}
	m.Run()
}

// A transcript is a buffer for several goroutines.
type transcript struct {
	mutex sync.Mutex
	text  bytes.Buffer
}

func (t *transcript) Write(p []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.text.Write(p)
}

func (t *transcript) String() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.text.String()
}

type server struct {
	t                      testing.TB
	command                *exec.Cmd
	data, port, url, token string
	fingerprint            string
	log                    transcript
	// posts counts them, so that each can seem to come from another address.
	posts int
}

func start(t testing.TB, flags ...string) *server { return startIn(t, t.TempDir(), nil, flags...) }

// startIn runs the server through a wrapper, if there is one.
func startIn(t testing.TB, data string, wrapper []string, flags ...string) *server {
	t.Helper()
	args := slices.Concat(wrapper, []string{binary, "--data", data, "--ssh", "127.0.0.1:0", "--http", "127.0.0.1:0", "--page", stubPage, "--behind-proxy"}, flags)
	s := &server{t: t, data: data, command: exec.Command(args[0], args[1:]...)}
	s.command.Stderr = &s.log
	out, err := s.command.StdoutPipe()
	trial.Must(t, err)
	trial.Must(t, s.command.Start())
	t.Cleanup(func() { s.end(syscall.SIGKILL) })
	var skip string
	if _, err := fmt.Fscanf(bufio.NewReader(out), "Host key %s\nPlay ssh -p %s %s\nWeb %s\n", &s.fingerprint, &s.port, &skip, &s.url); err != nil {
		t.Fatalf("%v: %s", err, &s.log)
	}
	s.url = strings.TrimSuffix(s.url, "/")
	return s
}

func (s *server) end(signal syscall.Signal) (exitCode int) {
	_ = s.command.Process.Signal(signal)
	_ = s.command.Wait()
	return s.command.ProcessState.ExitCode()
}

func (s *server) operate(args ...string) {
	s.t.Helper()
	out, err := exec.Command(binary, append(args, "--data", s.data)...).CombinedOutput()
	if err != nil {
		s.t.Fatalf("%v: %s", err, out)
	}
}

// ask returns the status 0 if there is no answer. It posts the body, if there is one.
func (s *server) ask(path, body string) (status int, answer string) {
	request, err := http.NewRequest(map[bool]string{true: http.MethodGet, false: http.MethodPost}[body == ""], s.url+path, strings.NewReader(body))
	trial.Must(s.t, err)
	s.posts++
	if request.Header.Set("X-Forwarded-For", fmt.Sprintf("2001:db8:%x:%x::1", s.posts>>16, s.posts&0xffff)); s.token != "" {
		request.Header.Set("Authorization", "Bearer "+s.token)
	}
	response, err := (&http.Client{Timeout: patience}).Do(request)
	if err != nil {
		return 0, err.Error()
	}
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body)
	return response.StatusCode, string(text)
}

func (s *server) post(text string) (status int, entry board.Entry, answer string) {
	status, answer = s.ask("/api/v1/runs", text)
	_ = json.Unmarshal([]byte(answer), &entry)
	return status, entry, answer
}

func (s *server) board(code levelgen.Code) (entries []board.Entry) {
	s.t.Helper()
	_, text := s.ask("/api/v1/boards/"+code.String(), "")
	trial.Must(s.t, json.Unmarshal([]byte(text), &entries))
	return entries
}

func (s *server) health() (health struct{ Players, Goroutines int }) {
	_, text := s.ask("/health", "")
	trial.Must(s.t, json.Unmarshal([]byte(text), &health))
	return health
}

func played(t testing.TB, bot, name string, code levelgen.Code) *replay.Replay {
	run, _ := trial.Play(t, bot, replay.Setup{Code: code, Name: name})
	return run.Replay()
}

func until(t testing.TB, what func() string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(3 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s", what())
		}
	}
}
