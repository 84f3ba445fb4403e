package local

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/gdamore/encoding"
	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"

	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/theme"
)

// eightColours is the type of an old Windows console.
const eightColours = "xterm-8color"

// describeTerminal takes a terminal that this machine does not know, as met over
// ssh, for an xterm. All that are in use today are near enough to one.
func describeTerminal(name string) (*terminfo.Terminfo, error) {
	if name == eightColours { // whatever COLORTERM says
		info, err := describeTerminal("xterm")
		if err == nil {
			info = new(*info)
			info.SetFgBgRGB, info.SetFgRGB, info.SetBgRGB = "", "", ""
		}
		return info, err
	}
	info, err := tcell.LookupTerminfo(cmp.Or(name, "xterm-256color"))
	if name == "dumb" || name == "unknown" || err == nil && info.SetCursor == "" {
		return nil, fmt.Errorf("a terminal of type TERM=%q cannot move its cursor: if yours can, try TERM=xterm-256color", name)
	} else if err == nil {
		return info, nil
	}
	family, variant, _ := strings.Cut(name, "-")
	if family, _, _ = strings.Cut(family, "."); family != "screen" && family != "tmux" {
		family = "xterm"
	}
	if info, err = terminfo.LookupTerminfo(family + "-256color"); err != nil {
		return nil, errors.New("this build knows no terminal")
	}
	if info = new(*info); variant == "16color" {
		info.Colors = 16
	}
	return info, nil
}

// registerCharsets serves any legacy charset but Latin-1 as ASCII, which spares a
// megabyte of tables. Outside UTF-8 the game draws in ASCII anyway.
func registerCharsets() {
	tcell.RegisterEncoding("ISO8859-1", encoding.ISO8859_1)
	tcell.RegisterEncoding("ISO-8859-1", encoding.ISO8859_1)
	tcell.SetEncodingFallback(tcell.EncodingFallbackASCII)
}

func paletteOf(term *terminal.Terminal, getenv func(string) string) theme.Palette {
	return theme.Palette{Colours: term.Colours(), Unicode: term.Unicode(), Wide: terminal.HasEastAsianWidths(getenv)}
}
