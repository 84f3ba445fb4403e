package web

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"mythmaze/cmd/mythmaze-server/internal/db"
	"mythmaze/cmd/mythmaze-server/internal/judge"
	"mythmaze/game/board"
	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/levelgen"
)

var clocks = []string{"real-time", "turn-based"}

func writeJSON[T any](w http.ResponseWriter, status int, value T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value)
}

func (s *Server) health(w http.ResponseWriter, r *http.Request) error {
	if err := s.DB.Check(r.Context()); err != nil {
		return db.Public(s.Log, err)
	}
	writeJSON(w, http.StatusOK, struct {
		Status     string `json:"status"`
		Players    int    `json:"players"`
		Goroutines int    `json:"goroutines"`
	}{"ok", s.Players(), runtime.NumGoroutine()})
	return nil
}

// admit takes the body of a post, if the client may make one.
func (s *Server) admit(w http.ResponseWriter, r *http.Request) (string, error) {
	tooLarge := refusal(http.StatusRequestEntityTooLarge, "it is larger than the limit of %d KiB", mostBytes>>10)
	switch {
	case s.Private:
		return "", refusal(http.StatusForbidden, "this server is private, and takes only the runs that are played on it over ssh")
	case !s.posts.Allow(s.origin(r)):
		return "", refusal(http.StatusTooManyRequests, "your address has posted %d runs in a minute, which is the limit", postsPerMinute)
	case r.ContentLength > mostBytes:
		return "", tooLarge
	}
	text, err := store.DecodeText(http.MaxBytesReader(w, r.Body, mostBytes), mostBytes)
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		return "", tooLarge
	} else if err != nil {
		return "", refusal(http.StatusBadRequest, "it did not arrive whole")
	}
	return text, nil
}

// credential returns the hash of a browser's token, so that a copy of the database lets
// nobody post as another.
func credential(r *http.Request) (string, error) {
	header := r.Header.Get("Authorization")
	scheme, token, _ := strings.Cut(header, " ")
	if token = strings.TrimSpace(token); !strings.EqualFold(scheme, "Bearer") {
		return "", nil // a proxy's password is none of ours
	} else if len(token) < 16 || len(token) > 256 {
		return "", refusal(http.StatusBadRequest, "a token has from 16 to 256 characters")
	}
	return fmt.Sprintf("token:%x", sha256.Sum256([]byte(token))), nil
}

func (s *Server) postRun(w http.ResponseWriter, r *http.Request) error {
	who, err := credential(r)
	if err != nil {
		return err
	}
	text, err := s.admit(w, r)
	if err != nil {
		return err
	}
	entry, known, err := s.Judge.PostText(who, text)
	if err == nil {
		w.Header().Set("Location", entry.Replay)
		writeJSON(w, map[bool]int{false: http.StatusCreated, true: http.StatusOK}[known], entry)
	}
	return err
}

func (s *Server) replayOf(r *http.Request) (*replay.Replay, error) {
	id, err := strconv.ParseInt(r.PathValue("id"), 10, 64)
	if err != nil {
		return nil, db.ErrNoRun
	}
	return s.Judge.Replay(id)
}

func (s *Server) getRun(w http.ResponseWriter, r *http.Request) error {
	record, err := s.replayOf(r)
	if err == nil {
		w.Header().Set("Content-Type", "text/plain; charset=utf-8")
		w.Header().Set("Content-Disposition", fmt.Sprintf(`inline; filename="mythmaze-%s.replay"`, record.Code))
		_, _ = io.WriteString(w, record.Text())
	}
	return err
}

func codeIn(text string) (levelgen.Code, error) {
	code, err := levelgen.FindCode(text)
	if err != nil {
		err = refusal(http.StatusBadRequest, "%w", err)
	}
	return code, err
}

// getBoard gives both clocks in one list, unless it is asked for one.
func (s *Server) getBoard(w http.ResponseWriter, r *http.Request) error {
	code, err := codeIn(r.PathValue("code"))
	if err != nil {
		return err
	}
	wanted := r.URL.Query().Get("clock")
	skip, err := strconv.Atoi(cmp.Or(r.URL.Query().Get("offset"), "0"))
	if err != nil || skip < 0 || skip > 1<<30 || wanted != "" && !slices.Contains(clocks, wanted) {
		return refusal(http.StatusBadRequest, "clock is real-time or turn-based, and offset a number from 0")
	}
	all := []board.Entry{}
	for _, clock := range clocks {
		if wanted == "" || wanted == clock {
			entries, err := s.Judge.Page(code, clock, skip, judge.BoardLength)
			if err != nil {
				return err
			}
			all = append(all, entries...)
		}
	}
	slices.SortStableFunc(all, func(a, b board.Entry) int {
		return cmp.Or(cmp.Compare(b.Score, a.Score), cmp.Compare(a.Seconds, b.Seconds))
	})
	writeJSON(w, http.StatusOK, all)
	return nil
}
