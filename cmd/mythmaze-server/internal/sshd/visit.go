package sshd

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"
	"strings"
	"time"

	"golang.org/x/crypto/ssh"

	"mythmaze/cmd/internal/cli"
	"mythmaze/cmd/mythmaze-server/internal/db"
	"mythmaze/ui"
)

// visit runs one game, says farewell, and waits a moment for the client to hang up.
func (s *Server) visit(parent context.Context, client *ssh.ServerConn, session *session) {
	ctx, end := context.WithCancelCause(parent)
	defer end(nil)
	fingerprint := client.Permissions.Extensions[fingerprintField]
	log := s.Log.With("address", client.RemoteAddr().String(), "key", fingerprint)
	w := newWire(ctx, client, session, s.Limits, func() { end(fmt.Errorf("no key was pressed for %v", s.Limits.Idle)) })
	defer w.stop()
	if fingerprint != "" {
		s.dropSilent(fingerprint)
		s.wires.Store(w, fingerprint)
		defer s.wires.Delete(w)
	}
	go w.pulse(func() {
		if fingerprint != "" && errors.Is(s.DB.CheckBan(fingerprint), db.ErrBanned) {
			end(db.ErrBanned)
		}
	})

	began, status := time.Now(), uint32(0)
	lines, err := s.play(ctx, log, fingerprint, client.User(), session, w)
	if errors.Is(err, ui.ErrCrashed) {
		log.Error("crashed", "error", err.Error(), "report", strings.Join(lines, "\n"))
		lines, err = nil, errors.New("your game has crashed, which the server has noted. It is saved as far as it could be")
	}
	if cause := context.Cause(ctx); cause != nil && err == nil {
		lines = append([]string{"Mythical Maze: " + cause.Error() + "."}, lines...)
	} else if err != nil {
		lines, status = []string{"Mythical Maze: " + err.Error()}, cli.ExitFailure
	}
	log.Info("left", "seconds", int(time.Since(began).Seconds()), "why", errors.Join(err, context.Cause(ctx)))

	defer w.dropLater().Stop()
	out := session.Stderr()
	for _, line := range lines {
		_, _ = fmt.Fprint(out, cli.Printable(line), "\r\n")
	}
	_, _ = session.SendRequest("exit-status", false, ssh.Marshal(struct{ Status uint32 }{status}))
	_ = session.Close()
	defer time.AfterFunc(time.Second, func() { _ = client.Close() }).Stop()
	_ = client.Wait()
}

// dropSilent ends the games of a key whose link has died, so that its player finds them
// under Continue on coming back.
func (s *Server) dropSilent(fingerprint string) {
	for key, owner := range s.wires.Range {
		if w := key.(*wire); owner == fingerprint && w.silent.Load() {
			_ = w.client.Close()
			<-w.stopped
		}
	}
}

func (s *Server) play(ctx context.Context, log *slog.Logger, fingerprint, user string, session *session, w *wire) (lines []string, err error) {
	defer func() {
		if value := recover(); value != nil {
			lines, err = []string{string(debug.Stack())}, fmt.Errorf("%w: %v", ui.ErrCrashed, value)
		}
	}()
	if !session.terminal {
		return nil, errors.New("this server has only a game, which needs a terminal: use ssh -t")
	}
	visit := ui.Visit{Wire: w, Env: session.env, Windows: session.windows, Delay: w.roundTrip, Silences: w.silences, Command: session.command, Page: s.Page}
	if visit.Guest = fingerprint == ""; visit.Guest {
		visit.Name, visit.Files, visit.Boards = s.DB.GuestName(user), newScratch(), s.Judge.For(0)
		visit.Rename = func(name string) error { return db.Public(log, s.DB.CheckGuestName(name)) }
	} else {
		account, err := s.DB.Enter(fingerprint, user)
		if err != nil {
			return nil, db.Public(log, err)
		}
		visit.Name, visit.Files, visit.Boards = account.Name, s.DB.Files(account.ID, log), s.Judge.For(account.ID)
		visit.Rename = func(name string) error {
			if name == "" {
				return db.ErrNoName
			}
			_, err := s.DB.Name(fingerprint, name)
			return db.Public(log, err)
		}
	}
	log.Info("entered", "name", visit.Name, "guest", visit.Guest)
	s.players.Add(1)
	defer s.players.Add(-1)
	return s.Play(ctx, visit)
}
