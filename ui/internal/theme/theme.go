// Package theme says which colours and glyphs the game is drawn in.
package theme

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/pelletier/go-toml/v2"
	"github.com/rivo/uniseg"

	"mythmaze/assets"
)

// A Theme is one file of assets/themes, whose comments explain the fields.
type Theme struct {
	Plain   bool
	Colours struct {
		Void, Panel, Line, Text, Dim, Accent, Danger, Good Colour
		Glow                                               Colour
		Logo                                               []Colour
	}
	Floor, Wall, Face Surface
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

// A Colour is written as #rrggbb, or as the name of a palette entry.
type Colour struct{ tcell.Color }

// UnmarshalText reads a colour in a theme file.
func (c *Colour) UnmarshalText(text []byte) error {
	if c.Color = tcell.GetColor(string(text)); !c.Valid() {
		return fmt.Errorf("%q is not a colour", text)
	}
	return nil
}

// For returns the best theme that a screen can show.
func For(screen tcell.Screen) (*Theme, error) {
	charset := strings.ToLower(strings.ReplaceAll(screen.CharacterSet(), "-", ""))
	name := "torch"
	// With East Asian widths, blocks and arrows would take two columns each.
	if screen.Colors() < 256 || charset != "utf8" || uniseg.StringWidth("·") != 1 {
		name = "plain"
	}
	t := &Theme{substitutes: map[rune]rune{}, colourless: screen.Colors() < 8}
	if err := toml.NewDecoder(bytes.NewReader(assets.Theme(name))).DisallowUnknownFields().Decode(t); err != nil {
		return nil, fmt.Errorf("theme %s: %w", name, err)
	}
	for all, plain := range t.Substitutes {
		for _, r := range all {
			t.substitutes[r] = []rune(plain)[0]
		}
	}
	return t, nil
}

// Sprite returns the sprite of a name. Every theme has the same names.
func (t *Theme) Sprite(name string) Sprite { return t.Sprites[name] }

// Adapt returns what this theme draws in place of a character and its style.
func (t *Theme) Adapt(r rune, style tcell.Style) (rune, tcell.Style) {
	if r > '~' {
		if plain, ok := t.substitutes[r]; ok {
			r = plain
		}
	}
	if t.colourless { // or tcell would show dark ink as reverse video
		style = style.Foreground(tcell.ColorDefault).Background(tcell.ColorDefault)
	}
	return r, style
}

// Lit returns the surface as seen at a share of the torch's reach, which runs
// from 0 at the flame to just under 100.
func (s *Surface) Lit(percent int) Sprite {
	return Sprite{Glyphs: s.Glyphs, Ink: s.Ink[percent*len(s.Ink)/100], Paper: s.Paper[percent*len(s.Paper)/100]}
}

// Mix returns c with a percentage of another colour stirred in. Palette colours
// cannot be mixed, and stay as they are.
func (c Colour) Mix(other Colour, percent int) Colour {
	if !c.IsRGB() || !other.IsRGB() {
		return c
	}
	r, g, b := c.RGB()
	r2, g2, b2 := other.RGB()
	p := int32(percent)
	return Colour{tcell.NewRGBColor(r+(r2-r)*p/100, g+(g2-g)*p/100, b+(b2-b)*p/100)}
}

// Unless returns c, or the other colour if the condition holds.
func (c Colour) Unless(condition bool, other Colour) Colour {
	if condition {
		return other
	}
	return c
}

// On returns the style of this ink on a paper.
func (c Colour) On(paper Colour) tcell.Style {
	return tcell.StyleDefault.Foreground(c.Color).Background(paper.Color)
}
