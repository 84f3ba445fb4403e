package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"mythmaze/cmd/internal/trial"
)

// built is the folder of the page, and onDisk its address.
var built, onDisk string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "mythmaze-web")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	built = filepath.Join(dir, "a new folder")
	var told bytes.Buffer
	if code := run(context.Background(), []string{"-o", built}, &told, &told); code != 0 {
		panic(fmt.Sprint(code, told.String()))
	}
	onDisk = "file:///" + strings.TrimPrefix(strings.ReplaceAll(filepath.ToSlash(built), " ", "%20"), "/") + "/index.html"
	m.Run()
}

func TestThePageIsOneSmallFileWithAStrictPolicy(t *testing.T) {
	files, err := os.ReadDir(built)
	trial.Must(t, err)
	html, err := os.ReadFile(filepath.Join(built, "index.html"))
	trial.Must(t, err)
	if t.Logf("%d bytes", len(html)); len(files) != 1 || len(html) > 3_500_000 {
		t.Errorf("%d files, and %d bytes", len(files), len(html))
	}
	policy := string(regexp.MustCompile(`Content-Security-Policy" content="[^"]*`).Find(html))
	if !strings.Contains(policy, "default-src 'none'; connect-src 'none'") || strings.Contains(policy, "'unsafe-") {
		t.Error(policy)
	}
}

func TestItServesOnLoopback(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	out, stdout := io.Pipe()
	exit := make(chan int)
	go func() { code := run(ctx, nil, stdout, io.Discard); stdout.Close(); exit <- code }()
	line, _ := bufio.NewReader(out).ReadString('\n')
	address := regexp.MustCompile(`http://127\.0\.0\.1:\d+/`).FindString(line)
	response, err := http.Get(address)
	trial.Must(t, err)
	defer response.Body.Close()
	if html, _ := io.ReadAll(response.Body); !bytes.Contains(html, []byte("<title>Mythical Maze")) {
		t.Errorf("%s: %.100s", response.Status, html)
	}
	if stop(); <-exit != 0 {
		t.Error("it did not end well")
	}
}

func TestWrongUseIsRefused(t *testing.T) {
	for _, args := range [][]string{{"site"}, {"-o", ""}, {"--port", "80"}} {
		var told bytes.Buffer
		if code := run(t.Context(), args, &told, &told); code != 2 || !strings.HasPrefix(told.String(), "mythmaze-web: ") {
			t.Errorf("%q: exit code %d: %s", args, code, &told)
		}
	}
}
