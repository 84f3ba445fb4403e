// Package keys says what a key press means.
package keys

import (
	"image"
	"unicode"

	"github.com/gdamore/tcell/v2"
)

// An Action is something that a key can be bound to.
type Action uint8

// The actions.
const (
	None Action = iota
	Up
	Right
	Down
	Left
	Use
	Wait
	Map
	Pause
	Help
	Copy
	Quit
)

// Way returns the unit offset of a direction, and false for any other action.
func (a Action) Way() (image.Point, bool) {
	if a < Up || a > Left {
		return image.Point{}, false
	}
	return [...]image.Point{Up: {0, -1}, Right: {1, 0}, Down: {0, 1}, Left: {-1, 0}}[a], true
}

// A Keymap binds characters, in lower case, to actions.
type Keymap map[rune]Action

// Default returns the bindings that the game comes with.
func Default() Keymap {
	return Keymap{
		'w': Up, 'd': Right, 's': Down, 'a': Left,
		'k': Up, 'l': Right, 'j': Down, 'h': Left,
		' ': Use, '.': Wait, 'm': Map, 'p': Pause, '?': Help, 'c': Copy, 'q': Quit,
	}
}

var fixed = map[tcell.Key]Action{
	tcell.KeyUp: Up, tcell.KeyRight: Right, tcell.KeyDown: Down, tcell.KeyLeft: Left,
	tcell.KeyEscape: Pause, tcell.KeyF1: Help,
}

// A Press is a key, and what it means.
type Press struct {
	*tcell.EventKey
	Action Action
}

// Read looks a key up. Case makes no difference, so Caps Lock does not either.
func (m Keymap) Read(key *tcell.EventKey) Press {
	if key.Key() == tcell.KeyRune {
		return Press{key, m[unicode.ToLower(key.Rune())]}
	}
	return Press{key, fixed[key.Key()]}
}

// Shifted reports whether the key is an arrow with Shift held.
func (p Press) Shifted() bool { return p.Key() != tcell.KeyRune && p.Modifiers()&tcell.ModShift != 0 }

// Enter reports whether the key is Enter.
func (p Press) Enter() bool { return p.Key() == tcell.KeyEnter || p.Key() == tcell.KeyLF }

// Escape reports whether the key is Esc.
func (p Press) Escape() bool { return p.Key() == tcell.KeyEscape }

// Is reports whether the key is a character, in either case.
func (p Press) Is(r rune) bool { return p.Key() == tcell.KeyRune && unicode.ToLower(p.Rune()) == r }
