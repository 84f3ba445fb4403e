// Package web serves the game's page, the boards, and their API.
package web

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"time"

	"mythmaze/cmd/mythmaze-server/internal/db"
	"mythmaze/cmd/mythmaze-server/internal/judge"
	"mythmaze/cmd/mythmaze-server/internal/limit"
)

// The limits, as docs/hosting.md states them.
const (
	mostConnections, mostPerAddress = 512, 32
	postsPerMinute, readsPerMinute  = 30, 600
	mostBytes                       = 256 << 10
)

// A Server needs all its exported fields set.
type Server struct {
	DB    *db.DB
	Judge *judge.Judge
	Log   *slog.Logger
	Game  *Game
	// Players counts those who are playing over ssh.
	Players func() int
	// Private refuses all posts, as a browser has no key to be allowed by.
	Private bool
	// Proxied takes a client's address from the last of X-Forwarded-For.
	Proxied bool

	posts, reads limit.Pace
}

// Serve answers until the context ends, and then finishes the requests that are under way.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	seats := &limit.Seats{All: mostConnections, Each: mostPerAddress}
	if s.Proxied {
		seats.Each = seats.All
	}
	server := &http.Server{
		Handler: s.Handler(), ErrorLog: slog.NewLogLogger(s.Log.Handler(), slog.LevelWarn), MaxHeaderBytes: 16 << 10,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 30 * time.Second, WriteTimeout: 2 * time.Minute, IdleTimeout: 30 * time.Second,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(seated{listener, seats}) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, stop := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer stop()
	_ = server.Shutdown(grace)
	return server.Close()
}

// Handler returns the routes.
func (s *Server) Handler() http.Handler {
	s.posts.PerMinute, s.reads.PerMinute = postsPerMinute, readsPerMinute
	routes := http.NewServeMux()
	for pattern, handler := range map[string]func(http.ResponseWriter, *http.Request) error{
		"GET /{$}": s.Game.serve, "GET /index.html": s.Game.serve, "GET /health": s.health,
		"GET /boards": s.todaysBoards, "GET /boards/{$}": s.todaysBoards, "GET /boards/{code}": s.codesBoards, "POST /boards": s.postForm,
		"GET /race/{id}": s.race, "GET /style.css": style,
		"POST /api/v1/runs": s.postRun, "GET /api/v1/runs/{id}": s.getRun, "GET /api/v1/boards/{code}": s.getBoard,
	} {
		routes.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'")
			w.Header().Set("X-Content-Type-Options", "nosniff")
			w.Header().Set("Cache-Control", "no-cache")
			err := refusal(http.StatusTooManyRequests, "your address is asking too often: wait a minute")
			if s.reads.Allow(s.origin(r)) {
				err = handler(w, r)
			}
			if err != nil {
				s.refuse(w, r, err)
			}
		})
	}
	return routes
}

func (s *Server) origin(r *http.Request) string {
	if all := strings.Join(r.Header.Values("X-Forwarded-For"), ","); s.Proxied && all != "" {
		return limit.Origin(strings.TrimSpace(all[strings.LastIndexByte(all, ',')+1:]))
	}
	return limit.Origin(r.RemoteAddr)
}

type statusError struct {
	error
	status int
}

func refusal(status int, format string, args ...any) error {
	return statusError{fmt.Errorf(format, args...), status}
}

func statusOf(err error) int {
	if known, ok := errors.AsType[statusError](err); ok {
		return known.status
	} else if _, untrue := errors.AsType[judge.UntrueError](err); untrue {
		return http.StatusUnprocessableEntity
	}
	switch why, _ := errors.AsType[db.RefusedError](err); why {
	case db.ErrNoRun:
		return http.StatusNotFound
	case db.ErrRemoved:
		return http.StatusGone
	case db.ErrBanned:
		return http.StatusForbidden
	case db.ErrFailing, judge.ErrBusy:
		return http.StatusServiceUnavailable
	default: // over a name
		return http.StatusConflict
	}
}

// refuse words an error as JSON for a program, and as a page for a person.
func (s *Server) refuse(w http.ResponseWriter, r *http.Request, err error) {
	status := statusOf(err)
	if status == http.StatusTooManyRequests || status == http.StatusServiceUnavailable {
		w.Header().Set("Retry-After", "10")
	} else if r.Method == http.MethodPost {
		s.Log.Info("post refused", "address", s.origin(r), "status", status, "why", err.Error())
	}
	if strings.HasPrefix(r.URL.Path, "/api/") || r.URL.Path == "/health" {
		writeJSON(w, status, map[string]string{"error": err.Error()})
	} else {
		writePage(w, status, view{Title: "Sorry", Notice: err.Error()})
	}
}
