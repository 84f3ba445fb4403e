//go:build linux

package e2e

import (
	"crypto/ed25519"
	"encoding/pem"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/crypto/ssh"

	"mythmaze/cmd/internal/trial"
	"mythmaze/game"
)

const (
	enter, down = "\r", "\x1b[B"
	// noKey is a guest's.
	noKey = ""
)

var arrows = map[game.Command]string{game.North: "A", game.South: "B", game.East: "C", game.West: "D"}

// newKey returns the path of a private key, beside which is its .pub.
func newKey(t testing.TB) string {
	path := filepath.Join(t.TempDir(), "key")
	public, private, _ := ed25519.GenerateKey(nil)
	block, _ := ssh.MarshalPrivateKey(private, "")
	key, _ := ssh.NewPublicKey(public)
	trial.Must(t, os.WriteFile(path, pem.EncodeToMemory(block), 0o600))
	trial.Must(t, os.WriteFile(path+".pub", ssh.MarshalAuthorizedKey(key), 0o600))
	return path
}

// openSSH returns a command that knows nothing of this machine's keys and settings.
func (s *server) openSSH(key string, args ...string) *exec.Cmd {
	if _, err := exec.LookPath("ssh"); err != nil {
		s.t.Skip("no ssh: install OpenSSH's client")
	}
	options := []string{"-F", "none", "-p", s.port, "-oUserKnownHostsFile=/dev/null", "-oStrictHostKeyChecking=no", "-oIdentityAgent=none", "-oPubkeyAuthentication=no"}
	if key != noKey {
		options = append(options[:len(options)-1], "-oIdentitiesOnly=yes", "-i", key)
	}
	command := exec.Command("ssh", slices.Concat(options, args)...)
	command.Env = []string{"TERM=xterm-256color", "PATH=" + os.Getenv("PATH")}
	return command
}

// A player sits at a terminal of 80×24 in which OpenSSH runs.
type player struct {
	t       testing.TB
	command *exec.Cmd
	pty     *os.File
	raw     transcript
	mutex   sync.Mutex
	screen  *vt.Emulator
}

func (s *server) connect(key, name string, command ...string) *player {
	s.t.Helper()
	p := &player{t: s.t, command: s.openSSH(key, append([]string{"-t", "-l", name, "127.0.0.1"}, command...)...), screen: vt.NewEmulator(80, 24)}
	var err error
	p.pty, err = pty.StartWithSize(p.command, &pty.Winsize{Cols: 80, Rows: 24})
	trial.Must(s.t, err)
	go func() { _, _ = io.Copy(io.Discard, p.screen) }() // its answers to queries
	go func() { _, _ = io.Copy(io.MultiWriter(p, &p.raw), p.pty) }()
	s.t.Cleanup(p.drop)
	return p
}

// drop ends the connection with no word to the server.
func (p *player) drop() {
	_ = p.command.Process.Kill()
	_, _ = p.command.Wait(), p.pty.Close()
}

func (p *player) Write(data []byte) (int, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.screen.Write(data)
}

func (p *player) text() string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.screen.String()
}

func (p *player) press(keys ...string) { _, _ = p.pty.WriteString(strings.Join(keys, "")) }

func (p *player) walk(route []game.Command) {
	for _, command := range route {
		p.press("\x1b[" + arrows[command])
	}
}

// reads waits for a pattern, and returns its last group.
func (p *player) reads(pattern string) string {
	p.t.Helper()
	var match []string
	compiled := regexp.MustCompile(pattern)
	until(p.t, func() string { return fmt.Sprintf("%s:\n%s", pattern, p.text()) }, func() bool { match = compiled.FindStringSubmatch(p.text()); return match != nil })
	return match[len(match)-1]
}

func (p *player) sees(texts ...string) {
	p.t.Helper()
	for _, text := range texts {
		p.reads(regexp.QuoteMeta(text))
	}
}

// isTold waits for words that may be wrapped, or have scrolled away.
func (p *player) isTold(words string) {
	p.t.Helper()
	until(p.t, func() string { return fmt.Sprintf("%s:\n%s", words, p.text()) }, func() bool { return strings.Contains(p.raw.String(), words) })
}

// choose takes an item of the menu that is on show.
func (p *player) choose(item string) {
	p.t.Helper()
	for p.sees(item); !strings.Contains(p.text(), "› "+item); {
		was := p.reads(`› (\S+(?: \w+)*)`)
		p.press(down)
		until(p.t, p.text, func() bool { return p.reads(`› (\S+(?: \w+)*)`) != was })
	}
	p.press(enter)
}
