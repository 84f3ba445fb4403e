// Package theme says which colours and glyphs the game is drawn in.
package theme

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"sync"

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

// A Colour is written as #rrggbb, or as the name of a palette entry.
type Colour struct{ tcell.Color }

// UnmarshalText reads a colour in a theme file.
func (c *Colour) UnmarshalText(text []byte) error {
	if c.Color = tcell.GetColor(string(text)); !c.Valid() {
		return fmt.Errorf("%q is not a colour", text)
	}
	return nil
}

// Names lists the themes. The first is the default, and all but the last are laid
// over it.
var Names = []string{"torch", "contrast", "colourblind", "plain"}

// For returns a theme, or the plain one if the screen can show no other. It panics
// on a file that does not parse: they are built in, so that is a broken build.
func For(screen tcell.Screen, name string) *Theme {
	charset := strings.ToLower(strings.ReplaceAll(screen.CharacterSet(), "-", ""))
	// With East Asian widths, blocks and arrows would take two columns each.
	if screen.Colors() < 256 || charset != "utf8" || uniseg.StringWidth("·") != 1 {
		name = "plain"
	}
	t := *load[name]()
	t.colourless = screen.Colors() < 8
	return &t
}

// Preload reads the default theme on another core, while the terminal is opened.
func Preload() {
	go func() {
		defer func() { _ = recover() }() // For will panic again, where it is handled
		load[Names[0]]()
	}()
}

var load = func() map[string]func() *Theme {
	loaders := map[string]func() *Theme{}
	for _, name := range Names {
		loaders[name] = sync.OnceValue(func() *Theme { return read(name) })
	}
	return loaders
}()

func read(name string) *Theme {
	t, layers := &Theme{substitutes: map[rune]rune{}}, slices.Compact([]string{Names[0], name})
	if name == "plain" {
		layers = layers[1:]
	}
	for _, layer := range layers {
		if err := toml.NewDecoder(bytes.NewReader(assets.Theme(layer))).DisallowUnknownFields().Decode(t); err != nil {
			panic(fmt.Sprintf("theme %s: %v", layer, err))
		}
	}
	for all, plain := range t.Substitutes {
		for _, r := range all {
			t.substitutes[r] = []rune(plain)[0]
		}
	}
	return t
}

// A Realm is the look of two levels running.
type Realm struct {
	// Stone is stirred into the walls, and a little into the floor, by Percent.
	Stone   Colour
	Percent int
	Floor   string // its glyphs
}

// In returns the theme as it looks in a realm, counted from 0.
func (t *Theme) In(realm int) *Theme {
	r, deep := t.Realms[realm%len(t.Realms)], *t
	deep.Wall, deep.Face, deep.Floor = t.Wall.tinted(r.Stone, r.Percent), t.Face.tinted(r.Stone, r.Percent), t.Floor.tinted(r.Stone, r.Percent/2)
	deep.Floor.Glyphs = r.Floor
	return &deep
}

// tinted changes the hue, and keeps the fall of the light.
func (s Surface) tinted(stone Colour, percent int) Surface {
	tint := func(c Colour, percent int) Colour {
		if !c.IsRGB() {
			return c.Unless(stone.Valid() && percent > 50 && c.Color != tcell.ColorBlack, stone)
		}
		r, g, b := c.RGB()
		return c.Mix(stone.Mix(Colour{tcell.NewRGBColor(0, 0, 0)}, 100-int(max(r, g, b))*100/255), percent)
	}
	s.Ink, s.Paper = slices.Clone(s.Ink), slices.Clone(s.Paper)
	for _, band := range [][]Colour{s.Ink, s.Paper} {
		for i := range band {
			band[i] = tint(band[i], percent)
		}
	}
	s.Remembered.Ink, s.Remembered.Paper = tint(s.Remembered.Ink, percent/3), tint(s.Remembered.Paper, percent/3)
	return s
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
