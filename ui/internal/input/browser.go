package input

import (
	"hash/crc32"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
)

var browserKeys = map[string]tcell.Key{
	"ArrowUp": tcell.KeyUp, "ArrowDown": tcell.KeyDown, "ArrowLeft": tcell.KeyLeft, "ArrowRight": tcell.KeyRight,
	"Enter": tcell.KeyEnter, "Escape": tcell.KeyEscape, "Tab": tcell.KeyTab, "Backspace": tcell.KeyBackspace, "Delete": tcell.KeyDelete,
	"Home": tcell.KeyHome, "End": tcell.KeyEnd, "PageUp": tcell.KeyPgUp, "PageDown": tcell.KeyPgDn,
}

// browserPlaces holds what a US keyboard has at a place, without Shift and with it.
var browserPlaces = map[string]string{
	"Space": "  ", "Period": ".>", "Comma": ",<", "Slash": "/?", "BracketLeft": "[{", "BracketRight": "]}", "Minus": "-_", "Equal": "=+",
	"Semicolon": ";:", "Quote": `'"`, "Backquote": "`~", "Backslash": `\|`,
}

// BrowserCap returns the key at a place, which is the code of a KeyboardEvent.
func BrowserCap(code string) Cap { return Cap(crc32.ChecksumIEEE([]byte(code))>>1 | 1) }

// BrowserStroke returns the press for the code and key of a KeyboardEvent, and false for
// one that the game has no use for. It acts by its place, and types what it types.
func BrowserStroke(code, key string, shift, repeat bool) (stroke Stroke, ok bool) {
	typed, size := utf8.DecodeRuneInString(key)
	if size != len(key) || !unicode.IsPrint(typed) || key == "" {
		typed = 0
	}
	placed := placeOf(code, shift)
	switch named, isNamed := browserKeys[key]; {
	case isNamed:
		stroke = Named(named, map[bool]tcell.ModMask{true: tcell.ModShift}[shift])
	case typed != 0:
		stroke = Typed(typed)
	case placed != 0 && key == "Dead":
		stroke = Typed(placed)
	default:
		return stroke, false
	}
	if placed != 0 && stroke.Key() == tcell.KeyRune {
		stroke.Plain, stroke.Placed, stroke.Numpad = placed, true, strings.HasPrefix(code, "Numpad")
	}
	if code != "" { // a keyboard on the screen tells no place, and no release
		stroke.Cap, stroke.Repeat = BrowserCap(code), repeat
	}
	return stroke, true
}

func placeOf(code string, shift bool) rune {
	for _, family := range []string{"Key", "Digit", "Numpad"} {
		if rest, ok := strings.CutPrefix(code, family); ok && len(rest) == 1 {
			return unicode.ToLower(rune(rest[0]))
		}
	}
	if pair, ok := browserPlaces[code]; ok {
		return rune(pair[map[bool]int{true: 1}[shift]])
	}
	return 0
}
