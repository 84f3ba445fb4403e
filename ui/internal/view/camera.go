package view

import "image"

// A camera says what the window shows. It stands still while the player is in a dead
// zone in the middle, which is easier on the eye, and on the wire.
type camera struct {
	// A unit is a pixel, or with small tiles a whole one.
	corner, window image.Point
	pixels         int // to a tile, or 0
	grain          int // pixels to a column
	floor          int
	area           image.Rectangle // of the screen, in cells
}

// follow keeps the player at least a margin from the window's edges, all in units.
// If it jumps, it then centres on the player, and else it moves a unit at a time.
func (c *camera) follow(player image.Point, floor, pixels int, window, level image.Point, margin int, jumps bool) {
	if window != c.window || floor != c.floor || pixels != c.pixels {
		*c = camera{corner: player.Sub(window.Div(2)), window: window, floor: floor, pixels: pixels}
	}
	c.corner.X = followAxis(c.corner.X, player.X, window.X, level.X, margin, jumps)
	c.corner.Y = followAxis(c.corner.Y, player.Y, window.Y, level.Y, margin, jumps)
}

func followAxis(corner, player, window, level, margin int, jumps bool) int {
	if level <= window {
		return (level - window) / 2
	}
	margin = min(max(margin, window*3/10), (window-1)/2)
	if jumps {
		margin = margin * 2 / 3
	}
	if moved := min(max(corner, player+margin+1-window), player-margin); moved != corner && jumps {
		corner = player - window/2
	} else {
		corner = moved
	}
	// Some of the void may show, so that the player is never at the very edge.
	overshoot := window / 5
	return min(max(corner, -overshoot), level-window+overshoot)
}

// cell returns the cell of a tile's top left corner, within the window.
func (c *camera) cell(tile image.Point) (x, y int) {
	if c.pixels > 0 {
		p := tile.Mul(c.pixels).Sub(c.corner)
		return p.X / c.grain, p.Y / (2 * c.grain)
	}
	p := tile.Sub(c.corner)
	return 2 * p.X, p.Y
}

// tileAt returns the tile under a cell of the screen, or under a fine pixel within it.
func (c *camera) tileAt(cell, within image.Point) image.Point {
	p := cell.Sub(c.area.Min)
	if c.pixels > 0 {
		return floorDiv(c.corner.Add(image.Pt(p.X, 2*p.Y).Mul(c.grain)).Add(within), c.pixels)
	}
	return c.corner.Add(image.Pt(p.X/2, p.Y))
}

func floorDiv(p image.Point, n int) image.Point {
	return p.Sub(p.Mod(image.Rect(0, 0, n, n))).Div(n)
}
