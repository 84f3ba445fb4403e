package theme

import (
	"fmt"
	"slices"
	"strings"
)

// A Zoom is the largest size of tile that the player wants.
type Zoom uint8

// The zooms. Small is two characters a tile, and the others are pixel art.
const (
	Auto Zoom = iota
	Small
	Medium
	Large
)

var zoomNames = []string{"auto", "small", "medium", "large"}

func (z Zoom) String() string { return zoomNames[z] }

// Pixels returns the most that a tile may have each way, or 0 for none.
func (z Zoom) Pixels() int { return [...]int{Auto: 8, Small: 0, Medium: 4, Large: 6}[z] }

// ParseZoom is the inverse of [Zoom.String].
func ParseZoom(text string) (Zoom, error) {
	if i := slices.Index(zoomNames, strings.ToLower(strings.TrimSpace(text))); i >= 0 {
		return Zoom(i), nil
	}
	return 0, fmt.Errorf("choose one of %s", strings.Join(zoomNames, ", "))
}
