package web

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	_ "embed"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"mythmaze/cmd/internal/page"
)

// built is empty in a clone. .ci/release lays the game's page over it.
//
//go:embed built.html
var built string

// A Game is the game's page, once it is ready.
type Game struct {
	ready chan struct{}
	// packed is the page in gzip, or nil if it could not be built.
	packed []byte
	tag    string
}

// NewGame takes the page that it is given, or the one that is built in, or else builds it
// from the clone while the server starts.
func NewGame(ctx context.Context, html []byte, log *slog.Logger) *Game {
	g := &Game{ready: make(chan struct{})}
	go func() {
		defer close(g.ready)
		var err error
		if html == nil && built != "" {
			html = []byte(built)
		} else if html == nil {
			log.Info("building the browser game")
			html, err = page.Build(ctx)
		}
		if err != nil {
			log.Error("no browser game", "error", err.Error())
			return
		}
		var packed bytes.Buffer
		packer, _ := gzip.NewWriterLevel(&packed, gzip.HuffmanOnly) // only its base 85 is left to win back
		_, _ = packer.Write(page.Connected(html))
		_ = packer.Close()
		g.packed, g.tag = bytes.Clone(packed.Bytes()), fmt.Sprintf(`W/"%.8x"`, sha256.Sum256(html))
	}()
	return g
}

func (g *Game) serve(w http.ResponseWriter, r *http.Request) error {
	select {
	case <-g.ready:
	case <-r.Context().Done():
		return nil
	case <-time.After(time.Minute):
		return refusal(http.StatusServiceUnavailable, "the browser game is still being built: reload in a moment")
	}
	if g.packed == nil {
		return refusal(http.StatusServiceUnavailable, "this server could not build the browser game, and its log says why")
	}
	header := w.Header()
	header.Set("Content-Security-Policy", "frame-ancestors 'none'") // the page carries the rest
	header.Set("Content-Type", "text/html; charset=utf-8")
	header.Set("Vary", "Accept-Encoding")
	if header.Set("ETag", g.tag); strings.Contains(r.Header.Get("If-None-Match"), g.tag) {
		w.WriteHeader(http.StatusNotModified)
	} else if strings.Contains(r.Header.Get("Accept-Encoding"), "gzip") {
		header.Set("Content-Encoding", "gzip")
		_, _ = w.Write(g.packed)
	} else if plain, err := gzip.NewReader(bytes.NewReader(g.packed)); err == nil {
		_, _ = io.Copy(w, plain)
	}
	return nil
}
