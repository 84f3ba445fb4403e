package view

import "image"

// A camera says which tiles the window shows. It stands still while the player
// is in a dead zone in the middle, which is easier on the eye, and on the wire.
type camera struct {
	corner image.Point // the tile at the top left
	window image.Point // in tiles
	floor  int
	area   image.Rectangle // of the screen, in cells
}

// follow keeps the player at least a margin from the window's edges.
// If it jumps, it then centres on the player, and else it moves a tile at a time.
func (c *camera) follow(player image.Point, floor int, window, level image.Point, margin int, jumps bool) {
	if window != c.window || floor != c.floor {
		*c = camera{corner: player.Sub(window.Div(2)), window: window, floor: floor}
	}
	c.corner.X = followAxis(c.corner.X, player.X, window.X, level.X, margin, jumps)
	c.corner.Y = followAxis(c.corner.Y, player.Y, window.Y, level.Y, margin, jumps)
}

func followAxis(corner, player, window, level, margin int, jumps bool) int {
	if level <= window {
		return (level - window) / 2
	}
	margin = min(max(margin, window*3/10), (window-3)/2)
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

// cell returns the screen cell of a tile's left half.
func (c *camera) cell(tile image.Point) (x, y int) {
	p := tile.Sub(c.corner)
	return 2 * p.X, p.Y
}
