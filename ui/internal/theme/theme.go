// Package theme says which colours and glyphs the game is drawn in.
package theme

import (
	"github.com/gdamore/tcell/v2"
)

// A Theme is one file of assets/themes, whose comments explain the fields.
type Theme struct {
	Plain   bool
	Colours struct {
		Void, Panel, Line, Text, Dim, Accent, Danger, Good Colour
		Glow                                               Colour
		Overlay                                            []Colour
		Logo                                               []Colour
	}
	Floor, Wall, Face Surface
	Realms            []Realm
	Rooms             map[string]Sprite
	Chart             struct{ Floor, Lit, Trail, Route Colour }
	Sprites           map[string]Sprite
	Substitutes       map[string]string

	substitutes map[rune]rune
	colourless  bool
}

// A Surface is how a kind of tile looks in each light.
type Surface struct {
	Remembered Sprite
	Glyphs     string
	// Ink and Paper run from the torch outward.
	Ink, Paper []Colour
}

// A Sprite is the two characters of a tile, and their colours. A sprite without
// paper stands on that of the tile below it.
type Sprite struct {
	Glyphs     string
	Ink, Paper Colour
	Bold       bool
	// Mark is the one character that stands for it on a map.
	Mark string
	// Filled says that its own colour is its paper, and not its ink.
	Filled bool
}

// Colour returns the one that stands for the sprite in text and on a map.
func (s Sprite) Colour() Colour { return s.Ink.Unless(s.Filled, s.Paper) }

// Sprite returns the sprite of a name. Every theme has the same names.
func (t *Theme) Sprite(name string) Sprite { return t.Sprites[name] }

// Has reports whether there is a sprite of a name.
func (t *Theme) Has(name string) bool { _, ok := t.Sprites[name]; return ok }

// Adapt returns what this theme draws in place of a character and its style.
func (t *Theme) Adapt(r rune, style tcell.Style) (rune, tcell.Style) {
	if r > '~' {
		if plain, ok := t.substitutes[r]; ok {
			r = plain
		}
	}
	if t.colourless { // or tcell would show dark ink as reverse video
		_, paper, _ := style.Decompose()
		style = style.Foreground(tcell.ColorDefault).Background(tcell.ColorDefault).Reverse(paper.Valid() && paper != t.Colours.Void.Color)
	}
	return r, style
}

// Lit returns the surface as seen at a share of the torch's reach, which runs
// from 0 at the flame to just under 100.
func (s *Surface) Lit(percent int) Sprite {
	return Sprite{Glyphs: s.Glyphs, Ink: s.Ink[percent*len(s.Ink)/100], Paper: s.Paper[percent*len(s.Paper)/100]}
}
