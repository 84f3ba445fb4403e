// Package theme says which colours and glyphs the game is drawn in.
package theme

import (
	"cmp"

	"github.com/gdamore/tcell/v2"

	"mythmaze/ui/internal/frame"
)

// A Theme is one file of assets/themes, whose comments explain the fields.
type Theme struct {
	Plain   bool
	Colours struct {
		Void, Panel, Line, Text, Dim, Accent, Danger, Good Colour
		Glow                                               Colour
		Overlay                                            []Colour
		Logo, Dawn                                         []Colour
	}
	Floor, Wall, Face Surface
	Realms            []Realm
	Rooms             map[string]Sprite
	Chart             struct{ Floor, Corridor, Lit, Trail, Route Colour }
	Sprites           map[string]Sprite
	Substitutes       map[string]string

	Palette map[string]Colour
	// Inks is the Palette, ready to be looked up, and DimInks that for what is only remembered.
	Inks, DimInks *Inks `toml:"-"`

	substitutes map[rune]rune
	colourless  bool
}

// A Colour is that of a frame.
type Colour = frame.Colour

// Inks holds the colour of each letter of a picture.
type Inks [256]Colour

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
	// Charted is 1 for what shows on the map, and 2 for what does on the minimap too.
	Charted int
	// Filled says that its own colour is its paper, and not its ink.
	Filled bool
}

// Colour returns the one that stands for the sprite in text and on a map.
func (s Sprite) Colour() Colour { return s.Ink.Unless(s.Filled, s.Paper) }

// Sprite returns the sprite of a name. Every theme has the same names.
func (t *Theme) Sprite(name string) Sprite { return t.Sprites[name] }

// Has reports whether there is a sprite of a name.
func (t *Theme) Has(name string) bool { _, ok := t.Sprites[name]; return ok }

// Adapt changes a cell to what this theme draws in its place.
func (t *Theme) Adapt(cell *frame.Cell) {
	if t.Plain {
		t.simplify(cell)
	}
	if cell.Rune == ' ' && !cell.Reverse { // so that blanks which look alike are alike
		cell.Ink, cell.Bold = tcell.ColorDefault, false
	}
}

func (t *Theme) simplify(cell *frame.Cell) {
	if cell.Rune > '~' {
		cell.Rune = cmp.Or(t.substitutes[cell.Rune], cell.Rune)
	}
	if t.colourless {
		cell.Reverse = cell.Paper.Valid() && cell.Paper != t.Colours.Void.Color
		cell.Ink, cell.Paper = tcell.ColorDefault, tcell.ColorDefault
	}
}

// Lit returns the surface as seen at a share of the torch's reach, which runs
// from 0 at the flame to just under 100.
func (s *Surface) Lit(percent int) Sprite {
	return Sprite{Glyphs: s.Glyphs, Ink: s.Ink[percent*len(s.Ink)/100], Paper: s.Paper[percent*len(s.Paper)/100]}
}
