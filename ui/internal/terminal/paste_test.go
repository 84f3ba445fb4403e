package terminal

import (
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"
)

func collect(t *testing.T, text string) *Paste {
	t.Helper()
	var c pasteCollector
	c.filter(tcell.NewEventPaste(true))
	for _, r := range text {
		if event := c.filter(tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone)); event != nil {
			t.Fatalf("%q came through as a key", r)
		}
	}
	paste, ok := c.filter(tcell.NewEventPaste(false)).(*Paste)
	if !ok {
		t.Fatal("no paste was delivered")
	}
	return paste
}

func TestAPasteArrivesWholeAndWithoutControlCharacters(t *testing.T) {
	if got := collect(t, "wé\r\x1bq").Text; got != "wé  q" {
		t.Errorf("got %q", got)
	}
}

func TestAPastePastTheLimitIsDropped(t *testing.T) {
	if paste := collect(t, strings.Repeat("x", MaxPaste)); paste.TooLong || len(paste.Text) != MaxPaste {
		t.Error("a paste at the limit was not kept")
	}
	if paste := collect(t, strings.Repeat("x", MaxPaste+1)); !paste.TooLong || paste.Text != "" {
		t.Error("a paste past the limit was kept")
	}
}
