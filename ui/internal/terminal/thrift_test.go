package terminal

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/x/vt"
)

// picture is what a frame leaves on a screen, but for the ink of spaces.
func picture(frame []byte) string {
	screen := vt.NewEmulator(20, 5)
	_, _ = screen.WriteString("\x1b[?7l") // no wrapping, as under tcell
	_, _ = screen.Write(frame)
	var text strings.Builder
	for i := range 100 {
		cell := *screen.CellAt(i%20, i/20)
		if cell.Content == " " {
			cell.Style.Fg = nil
		}
		fmt.Fprintln(&text, cell.Content, cell.Style.Fg, cell.Style.Bg, cell.Style.Attrs)
	}
	return text.String()
}

var framePieces = []string{
	"\x1b(B\x1b[m\x1b[38;2;48;2;1;48;2;4;5;6m", "\x1b(B\x1b[m\x1b[38;2;1;2;3;48;2;4;5;6m", "\x1b(B\x1b[m\x1b[38;2;1;2;3;48;2;7;8;9m",
	"\x1b(B\x1b[m\x1b[38;2;1;48;5;48;5;9m", "\x1b(B\x1b[m\x1b[38;2;9;9;41;48;2;1;1;41m", "\x1b(B\x1b[m\x1b[38;2;9;41;42;43m",
	"\x1b[m\x0f\x1b[38;5;100;48;5;16m", "\x1b[m\x0f\x1b[38;5;33;41m", "\x1b[m\x0f\x1b[33;40m", "\x1b[m\x0f\x1b[97;40m", "\x1b(B\x1b[m",
	"\x1b[1m", "\x1b[2;3H", "\x1b[2;9H", "\x1b[4;1H", " ", "  ", "·", "#",
}

func FuzzThrift(f *testing.F) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		choices := make([]byte, 40)
		for i := range choices {
			choices[i] = byte(random.Uint32())
		}
		f.Add(choices)
	}
	f.Fuzz(func(t *testing.T, choices []byte) {
		var frame []byte
		for _, choice := range choices {
			frame = append(frame, framePieces[int(choice)%len(framePieces)]...)
		}
		if short := thrift(nil, frame); len(short) > len(frame) || picture(short) != picture(frame) {
			t.Errorf("%q became %q", frame, short)
		}
	})
}

func TestThriftSendsOnlyTheColoursThatShow(t *testing.T) {
	const reset = "\x1b(B\x1b[m"
	frame := reset + "\x1b[33;40m." + reset + "\x1b[31;44m  " + reset + "\x1b[33;40m." + reset + "\x1b[36;40m#"
	if got, want := string(thrift(nil, []byte(frame))), reset+"\x1b[33;40m.\x1b[44m  \x1b[40m.\x1b[36m#"; got != want {
		t.Errorf("got %q", got)
	}
}
