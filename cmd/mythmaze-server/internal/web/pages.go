package web

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"math"
	"net/http"
	"net/url"
	"time"

	"mythmaze/cmd/mythmaze-server/internal/judge"
	"mythmaze/game/board"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

var (
	//go:embed boards.html
	pageSource string
	//go:embed style.css
	styleSheet string

	pageTemplate = template.Must(template.New("").Funcs(template.FuncMap{
		"clock": func(seconds float64) string {
			whole := int(math.Ceil(seconds))
			return fmt.Sprintf("%d:%02d", whole/60, whole%60)
		},
	}).Parse(pageSource))
)

// A view is what boards.html shows.
type view struct {
	Title, Notice string
	Mazes         []maze
	// Open says that a run can be posted.
	Open bool
}

type maze struct {
	Code levelgen.Code
	// Boards holds those that have an entry, one for each clock.
	Boards [][]board.Entry
}

func writePage(w http.ResponseWriter, status int, v view) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_ = pageTemplate.Execute(w, v)
}

func style(w http.ResponseWriter, _ *http.Request) error {
	w.Header().Set("Content-Type", "text/css; charset=utf-8")
	_, _ = io.WriteString(w, styleSheet)
	return nil
}

func (s *Server) showBoards(w http.ResponseWriter, title string, most int, codes ...levelgen.Code) error {
	v := view{Title: title, Open: !s.Private}
	for _, code := range codes {
		m := maze{Code: code}
		for _, clock := range clocks {
			entries, err := s.Judge.Page(code, clock, 0, most)
			if err != nil {
				return err
			} else if len(entries) > 0 {
				m.Boards = append(m.Boards, entries)
			}
		}
		v.Mazes = append(v.Mazes, m)
	}
	writePage(w, http.StatusOK, v)
	return nil
}

func (s *Server) todaysBoards(w http.ResponseWriter, r *http.Request) error {
	if text := r.URL.Query().Get("code"); text != "" {
		code, err := codeIn(text)
		if err == nil {
			http.Redirect(w, r, "/boards/"+code.String(), http.StatusSeeOther)
		}
		return err
	}
	day := replay.DayOf(time.Now())
	return s.showBoards(w, "The daily mazes of "+day.String(), 10, day.Code(levelgen.Easy), day.Code(levelgen.Medium), day.Code(levelgen.Hard))
}

func (s *Server) codesBoards(w http.ResponseWriter, r *http.Request) error {
	code, err := codeIn(r.PathValue("code"))
	if err != nil {
		return err
	}
	return s.showBoards(w, "The board of "+code.String(), judge.BoardLength, code)
}

func (s *Server) postForm(w http.ResponseWriter, r *http.Request) error {
	body, err := s.admit(w, r)
	if err != nil {
		return err
	}
	form, _ := url.ParseQuery(body) // what is lost shows as a replay that is missing
	entry, _, err := s.Judge.PostText("", form.Get("replay"))
	if err == nil {
		http.Redirect(w, r, fmt.Sprintf("/boards/%s#run-%d", entry.Code, entry.ID), http.StatusSeeOther)
	}
	return err
}

// race sends the browser on to the game, with the entry's first level as a challenge.
func (s *Server) race(w http.ResponseWriter, r *http.Request) error {
	record, err := s.replayOf(r)
	if err == nil {
		http.Redirect(w, r, record.Link("/"), http.StatusSeeOther)
	}
	return err
}
