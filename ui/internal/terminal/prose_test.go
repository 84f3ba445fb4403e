package terminal

import (
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"
)

var prose = strings.Repeat("pack my box with five dozen jugs ", 3)

// A feed plays a terminal and tcell's timing by script.
type feed struct {
	tcell.Tty
	collector proseCollector
	next      string
	lullDue   bool
	delivered []string
}

func newFeed() *feed {
	f := &feed{}
	f.collector = proseCollector{input: &gate{Tty: f}, awaitLull: func() { f.lullDue = true }}
	return f
}

func (f *feed) Read(p []byte) (int, error) { return copy(p, f.next), nil }

// read passes text through the gate, and returns the step that delivers its keys.
func (f *feed) read(text string) (keys func()) {
	f.next = text
	_, _ = f.collector.input.Read(make([]byte, 128))
	return func() {
		for _, r := range text {
			f.post(tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone))
		}
	}
}

func (f *feed) post(event tcell.Event) {
	switch event := f.collector.filter(event).(type) {
	case *Paste:
		f.delivered = append(f.delivered, event.Text)
	case *tcell.EventKey:
		f.delivered = append(f.delivered, string(event.Rune()))
	}
}

func (f *feed) wait(lulls int) {
	for ; lulls > 0 && f.lullDue; lulls-- {
		f.lullDue = false
		f.post(&lull{})
	}
}

func TestAPasteWithoutMarksNeverComesThroughAsKeys(t *testing.T) {
	for name, c := range map[string]struct {
		script func(*feed)
		want   string
	}{
		"in one piece":          {func(f *feed) { f.read(prose)() }, prose},
		"with a hitch":          {func(f *feed) { f.read(prose)(); f.wait(lullsToEnd - 1); f.read("end")() }, prose + "end"},
		"with a pause":          {func(f *feed) { f.read(prose)(); f.wait(lullsToEnd); f.read(prose)() }, prose + "|" + prose},
		"going on at last lull": {func(f *feed) { f.read(prose)(); f.wait(lullsToEnd - 1); keys := f.read(prose); f.wait(1); keys() }, prose + prose},
	} {
		f := newFeed()
		c.script(f)
		f.wait(lullsToEnd)
		f.read("q")()
		if got := strings.Join(f.delivered, "|"); got != c.want+"|q" || f.lullDue {
			t.Errorf("%s: got %q, and a lull is due: %v", name, got, f.lullDue)
		}
	}
}

func TestALateLullDoesNotEndAMarkedPaste(t *testing.T) {
	f := newFeed()
	f.post(tcell.NewEventPaste(true))
	f.read(prose)()
	for range lullsToEnd {
		f.post(&lull{})
	}
	f.read("end")()
	f.post(tcell.NewEventPaste(false))
	if got := strings.Join(f.delivered, "|"); got != prose+"end" {
		t.Errorf("got %q", got)
	}
}

func TestAStalledMarkedPasteGoesOnButTypingEndsIt(t *testing.T) {
	f := newFeed()
	f.post(tcell.NewEventPaste(true))
	for _, text := range []string{prose, "q"} {
		f.collector.paste.last = f.collector.paste.last.Add(-2 * pasteTimeout)
		f.read(text)()
	}
	if got := strings.Join(f.delivered, "|"); got != "q" {
		t.Errorf("got %q", got)
	}
}
