package view

import (
	"image"
	"slices"
	"strings"
	"time"

	"mythmaze/ui/internal/art"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// drawScene draws the maze as pixel art, at so many pixels a tile.
func (v *View) drawScene(c canvas.Canvas, pixels int, now time.Time) {
	t, player := c.Theme, v.state.Player()
	window, middle := c.Resolution(), image.Pt(pixels/2, pixels/2)
	torch := v.slid(thing{at: player, id: playerID}, pixels, now).Add(middle)
	v.camera.follow(torch, player.Floor, pixels, window, v.level.Size.Mul(pixels), v.state.FullTorchRadius()*pixels+pixels/2, false)
	v.camera.area, v.camera.grain = c.Area(), c.Grain()
	corner := v.camera.corner.Add(image.Pt(v.shake(now)*pixels/2, 0))

	v.sheet.Reset(window, t.Colours.Void)
	shown := image.Rectangle{Min: floorDiv(corner, pixels), Max: floorDiv(corner.Add(window), pixels).Add(image.Pt(1, 1))}
	var features, standing []thing
	for p := range placesIn(player.Floor, shown) {
		if !v.knows(p) {
			continue
		}
		v.paintGround(t, p, p.Tile.Mul(pixels).Sub(corner), torch.Sub(corner), pixels, now)
		if feature, ok := v.featureOn(t, p); ok {
			features = append(features, feature)
		}
	}
	for _, thing := range append(features, v.things(v.Revealed)...) {
		if thing.at.Floor == player.Floor && thing.at.Tile.In(shown.Inset(-1)) && !v.paintFlat(t, thing, thing.at.Tile.Mul(pixels).Sub(corner), pixels) {
			standing = append(standing, thing)
		}
	}
	v.paintNeedle(t, torch.Sub(corner), pixels)
	for _, thing := range standing {
		v.paintFigure(t, thing, v.slid(thing, pixels, now).Sub(corner), pixels)
	}
	v.sheet.Show(c)
	for _, thing := range standing {
		if x, y := v.camera.cell(thing.at.Tile); thing.label != "" {
			c.Print(x+pixels/c.Grain(), y-1, canvas.Line{{Glyphs: thing.label, Ink: t.Colours.Void, Paper: t.Sprite(thing.name).Colour(), Bold: true}})
		}
	}
}

// paintFlat paints a thing that lies on the ground, and reports whether it is one.
func (v *View) paintFlat(t *theme.Theme, flat thing, corner image.Point, pixels int) bool {
	name, quarters := flat.name, 0
	if strings.HasPrefix(name, "wind-") {
		name = "wind-east"
	}
	if name == "wind-east" || name == "gaze" || strings.HasPrefix(name, "bridge") {
		quarters = slices.Index([]image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}, flat.way)
	}
	pair, ok := art.Ground()[name]
	if !ok {
		return false
	}
	palette := t.Inks
	if lit, _ := v.light(flat.at); !lit && flat.feature {
		palette = t.DimInks
	}
	paint := func(pair [2]art.Picture, offset image.Point) {
		picture, _ := pattern(pair, pixels)
		paintPattern(&v.sheet, picture.Turned(quarters), flat.at.Tile.Add(offset), corner.Add(offset.Mul(pixels)), pixels, palette, stone{})
	}
	paint(pair, image.Point{})
	if side, has := art.Ground()[strings.TrimRight(name, "+?")+"-side"]; has {
		for _, offset := range [2]image.Point{{flat.way.Y, flat.way.X}, {-flat.way.Y, -flat.way.X}} {
			if p := v.tileAt(flat.at.Tile.Add(offset)); v.knows(p) && !v.state.Open(p) {
				paint(side, offset)
			}
		}
	}
	return true
}

// paintFigure stands it on the foot of its tile.
func (v *View) paintFigure(t *theme.Theme, figure thing, corner image.Point, pixels int) {
	picture := art.Icon(figure.name, pixels > 4)
	size, slide := picture.Size(), v.slides[figure.id]
	corner = corner.Add(image.Pt((pixels-size.X)/2, min((pixels-size.Y)/2, pixels-size.Y+pixels/4)))
	if figure.perched {
		corner.Y -= pixels
	}
	v.sheet.Paint(picture, corner, art.Brush{Palette: t.Inks, Rim: t.Colours.Void, Mirrored: slide != nil && slide.westward})
}

func (v *View) paintNeedle(t *theme.Theme, torch image.Point, pixels int) {
	if goal, offset, shows := v.needle(); shows {
		b := bearingOf(goal.at.Tile.Sub(v.state.Player().Tile))
		picture := art.Icon(either(b%2 == 0, "needle-east", "needle-southeast"), pixels > 4).Turned(int(b) / 2)
		at := torch.Add(image.Pt(int(offset[0]*float64(pixels)), int(offset[1]*float64(pixels))))
		v.sheet.Paint(picture, at.Sub(picture.Size().Div(2)), art.Brush{Palette: t.Inks, Own: goal.sprite(t).Colour(), Rim: t.Colours.Void})
	}
}
