// Package sshd lets players in over ssh. It offers a game on a terminal, and nothing else.
package sshd

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/crypto/ssh"

	"mythmaze/cmd/mythmaze-server/internal/db"
	"mythmaze/cmd/mythmaze-server/internal/judge"
	"mythmaze/cmd/mythmaze-server/internal/limit"
	"mythmaze/ui"
)

// Limits are what one client may cost. docs/hosting.md states them.
type Limits struct {
	Connections, PerAddress, PerMinute int
	// Handshake is the time to get as far as a game, Idle that without a key, and Stuck
	// that for which a client may neither read nor answer.
	Handshake, Idle, Stuck time.Duration
}

// UsualLimits returns those of a server that has not been told others.
func UsualLimits() Limits {
	return Limits{Connections: 256, PerAddress: 16, PerMinute: 60, Handshake: 30 * time.Second, Idle: 15 * time.Minute, Stuck: 15 * time.Second}
}

// A Server needs all its exported fields set, but for AllowFile and Page.
type Server struct {
	HostKey ssh.Signer
	DB      *db.DB
	Judge   *judge.Judge
	Log     *slog.Logger
	Limits  Limits
	// AllowFile lists the only keys that may enter. It is read anew for each.
	AllowFile string
	// Page is the address that shared links begin with.
	Page string
	// Play runs one game.
	Play func(context.Context, ui.Visit) ([]string, error)

	players atomic.Int64
	wires   sync.Map // the fingerprint of each *wire that has one
}

// Players counts the games that are running.
func (s *Server) Players() int { return int(s.players.Load()) }

var errStopping = errors.New("the server is stopping")

// Serve accepts connections until the context ends. Then it saves every game, tells its
// player, and returns when all are gone.
func (s *Server) Serve(parent context.Context, listener net.Listener) {
	ctx, stop := context.WithCancelCause(context.WithoutCancel(parent))
	defer stop(nil)
	defer context.AfterFunc(parent, func() { stop(errStopping); _ = listener.Close() })()
	seats, pace := &limit.Seats{All: s.Limits.Connections, Each: s.Limits.PerAddress}, &limit.Pace{PerMinute: s.Limits.PerMinute}
	refusals := &limit.Seats{All: 8, Each: 2}
	var connections sync.WaitGroup
	defer connections.Wait()
	for ctx.Err() == nil {
		conn, err := listener.Accept()
		if err != nil { // such as for want of file descriptors
			time.Sleep(50 * time.Millisecond)
			continue
		}
		origin := limit.Origin(conn.RemoteAddr().String())
		free, refusal := seats.Take(origin)
		if refusal == nil && !pace.Allow(origin) {
			free()
			refusal = errors.New("your address is connecting too often: wait a minute")
		}
		connections.Go(func() {
			defer conn.Close()
			if refusal != nil {
				s.refuse(conn, refusals, refusal)
				return
			}
			defer free()
			s.connect(ctx, conn)
		})
	}
}

// refuse says why in a banner, which a client shows. That takes a handshake, so in a flood
// it is only a line before one, which a client logs.
func (s *Server) refuse(conn net.Conn, refusals *limit.Seats, why error) {
	_ = conn.SetDeadline(time.Now().Add(3 * time.Second))
	free, err := refusals.Take(limit.Origin(conn.RemoteAddr().String()))
	if err != nil {
		_, _ = io.WriteString(conn, banner(why))
		return
	}
	defer free()
	s.Log.Warn("refused", "address", conn.RemoteAddr().String(), "why", why.Error())
	config := &ssh.ServerConfig{
		MaxAuthTries: 1, BannerCallback: func(ssh.ConnMetadata) string { return banner(why) },
		PublicKeyCallback: func(ssh.ConnMetadata, ssh.PublicKey) (*ssh.Permissions, error) { return nil, why },
	}
	config.AddHostKey(s.HostKey)
	_, _, _, _ = ssh.NewServerConn(conn, config)
}

func banner(why error) string { return "Mythical Maze: " + why.Error() + "\r\n" }

// connect serves the first session of a connection, and refuses all else.
func (s *Server) connect(ctx context.Context, conn net.Conn) {
	tardy := time.AfterFunc(s.Limits.Handshake, func() { _ = conn.Close() })
	defer tardy.Stop()
	spare := context.AfterFunc(ctx, func() { _ = conn.Close() })
	defer spare()
	client, channels, requests, err := ssh.NewServerConn(conn, s.config())
	if err != nil {
		s.Log.Info("no handshake", "address", conn.RemoteAddr().String(), "error", err.Error())
		return
	}
	go ssh.DiscardRequests(requests)
	first := make(chan ssh.NewChannel, 1)
	go func() {
		defer close(first)
		taken := false
		for offer := range channels {
			if offer.ChannelType() != "session" || taken {
				_ = offer.Reject(ssh.Prohibited, "this server offers one game a connection, and nothing else")
			} else {
				taken = true
				first <- offer
			}
		}
	}()
	if offer, ok := <-first; ok {
		if session, ok := accept(offer); ok && tardy.Stop() && spare() {
			s.visit(ctx, client, session)
		}
	}
}
