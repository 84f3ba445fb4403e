//go:build unix

package store

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestALinkStaysALink(t *testing.T) {
	for name, links := range map[string][][2]string{
		"to a file not yet there":   {{"settings", "real"}},
		"to a folder not yet there": {{"settings", "dotfiles/game/real"}},
		"to another link":           {{"settings", "middle"}, {"middle", "real"}},
		"up from a linked folder":   {{"settings", "short/../real"}, {"short", "deep/down"}},
	} {
		dir := t.TempDir()
		path := filepath.Join(dir, "settings")
		if err := os.MkdirAll(filepath.Join(dir, "deep", "down"), 0o700); err != nil {
			t.Fatal(err)
		}
		for _, link := range links {
			if err := os.Symlink(link[1], filepath.Join(dir, link[0])); err != nil {
				t.Fatal(err)
			}
		}
		for _, text := range []string{"new", "changed"} {
			err := WriteText(path, text)
			_, noLink := os.Readlink(path)
			if data, _ := os.ReadFile(path); err != nil || noLink != nil || string(data) != text {
				t.Errorf("%s: %v, %v, and it holds %q", name, err, noLink, data)
			}
		}
	}
}

func TestARingOfLinksIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "ring")
	if err := os.Symlink("ring", path); err != nil {
		t.Fatal(err)
	}
	if err := WriteText(path, ""); err == nil || !strings.Contains(err.Error(), "links") {
		t.Errorf("got %v", err)
	}
}
