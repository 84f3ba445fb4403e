package input

import (
	"unicode"
	"unicode/utf16"

	"github.com/gdamore/tcell/v2"
)

// A console is what is known of a Windows keyboard, which reports every press and
// release as ESC [ key ; scan code ; character ; down ; modifiers ; count _.
type console struct {
	down map[Cap]bool
	// real is set once a release has come later than its press. Wine and ssh have
	// only characters to go by, and make up both at once.
	real bool
	high rune // the first half of a surrogate pair
	// nested reads the characters that belong to no key: pastes and mouse reports.
	nested *scanner
}

var consoleKeys = map[int]tcell.Key{
	0x21: tcell.KeyPgUp, 0x22: tcell.KeyPgDn, 0x23: tcell.KeyEnd, 0x24: tcell.KeyHome,
	0x25: tcell.KeyLeft, 0x26: tcell.KeyUp, 0x27: tcell.KeyRight, 0x28: tcell.KeyDown, 0x2e: tcell.KeyDelete, 0x70: tcell.KeyF1,
}

func (s *scanner) consoleKey(p parameters) {
	c, virtual, r, isDown := &s.console, p.at(0), rune(p.at(2)), p.at(3) != 0
	if c.down == nil {
		c.down, c.nested = map[Cap]bool{}, &scanner{}
	}
	keycap := Cap(unicode.MaxRune + virtual%256 + 1)
	switch {
	case !isDown:
		s.consoleRelease(keycap)
		return
	case 0xd800 <= r && r < 0xdc00:
		c.high = r
		return
	case utf16.IsSurrogate(r):
		r = utf16.DecodeRune(c.high, r)
	}
	if virtual == 0 {
		s.emit(c.nested.feed([]byte(string(r)))...)
	} else if key := consolePress(virtual, r, p.at(4)); key.EventKey != nil {
		key.Cap, key.Repeat = keycap, c.down[keycap]
		c.down[keycap] = true
		s.emit(key)
	}
}

func (s *scanner) consoleRelease(keycap Cap) {
	c := &s.console
	if !c.down[keycap] {
		return
	}
	delete(c.down, keycap)
	if last := len(s.events) - 1; last >= 0 && !c.real {
		if key, ok := s.events[last].(Stroke); ok && key.Cap == keycap && !key.Repeat {
			key.Cap = 0
			s.events[last] = key
			return
		}
	}
	c.real = true
	s.emit(Release{keycap})
}

// consolePress returns the zero value for a key that the game has no use for.
func consolePress(virtual int, r rune, state int) Stroke {
	const (
		altDown, ctrlDown, shiftDown = 0x03, 0x0c, 0x10
		middle, numpad0              = 0x0c, 0x60
	)
	var m modifiers
	if state&shiftDown != 0 {
		m |= shift
	}
	if state&ctrlDown != 0 && state&altDown == 0 { // both are AltGr
		m |= ctrl
	}
	var base rune
	if 'A' <= virtual && virtual <= 'Z' {
		base = unicode.ToLower(rune(virtual))
	}
	switch named, ok := consoleKeys[virtual]; {
	case ok:
		return Named(named, m.mask())
	case virtual == middle:
		return onNumpad('5')
	case numpad0 <= virtual && virtual <= numpad0+9:
		return onNumpad(rune('0' + virtual - numpad0))
	case m&ctrl != 0 && base != 0:
		r = base
	}
	return chord(r, base, m)
}
