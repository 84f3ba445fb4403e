package theme

import (
	"slices"

	"github.com/gdamore/tcell/v2"
)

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
		return c.Mix(stone.Mix(Colour{Color: tcell.NewRGBColor(0, 0, 0)}, 100-int(max(r, g, b))*100/255), percent)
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
