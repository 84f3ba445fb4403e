package view

import (
	"image"

	"mythmaze/ui/internal/art"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/frame"
	"mythmaze/ui/internal/theme"
)

// zoomWindow is the smallest in which the torchlight fits at four pixels a tile.
var zoomWindow = image.Pt(112, 37)

// Zooms reports whether a whole screen shows pixel art.
func Zooms(c canvas.Canvas, wanted theme.Zoom) bool {
	return !c.Theme.Plain && wanted.Pixels() > 0 && (c.Fine() || c.Width() >= zoomWindow.X && c.Height() >= zoomWindow.Y)
}

// TilePixels returns the size of a tile on a whole screen, or 0 for two characters. It
// is never so large that the window would cut off the torchlight.
func (v *View) TilePixels(c canvas.Canvas, wanted theme.Zoom) int {
	body := c.Rows(0, c.Height()-barRows(c))
	room := min(body.Width()-sidebarWidth(body), 2*body.Height()) / (2*v.state.FullTorchRadius() + 1)
	switch {
	case !Zooms(c, wanted) || v.Overlay != nil:
		return 0
	case c.Fine(): // as large as two characters, which always fit
		return 2 * frame.Grain
	case room < 4:
		return 0
	}
	return min(room&^1, wanted.Pixels())
}

// NextZoom returns the zoom after the present one that looks different on a screen,
// or else the present one.
func (v *View) NextZoom(c canvas.Canvas) theme.Zoom {
	now := v.TilePixels(c, v.Zoom)
	for _, zoom := range []theme.Zoom{theme.Large, theme.Medium, theme.Small} {
		if v.TilePixels(c, zoom) < now {
			return zoom
		}
	}
	return theme.Auto
}

// DrawThing draws a sprite for a legend, as it looks in play.
func DrawThing(c canvas.Canvas, name string) {
	switch sprite := c.Theme.Sprite(name); {
	case c.Zoomed && name != "pillar":
		art.DrawIcon(c, name, c.Resolution().Y >= max(10, art.Icon(name, true).Size().Y))
	case c.Zoomed:
		var sheet art.Sheet
		sheet.Reset(image.Pt(6, 6), theme.Colour{})
		paintPattern(&sheet, art.Ground()[name][1], image.Point{}, image.Point{}, 6, c.Theme.Inks, stoneOf(c.Theme.Face.Lit(30)))
		sheet.Show(c.Middle(c.Room(6, 3).X, c.Room(6, 3).Y))
	default:
		sprite.Ink = sprite.Ink.Unless(!sprite.Ink.Valid(), c.Theme.Colours.Accent)
		c.Sprite(0, 0, sprite)
	}
}
