// Package art reads the pixel art in assets/sprites, whose comments explain its form.
package art

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"sync"

	"mythmaze/assets"
	"mythmaze/levelgen/plaintext"
)

// A Picture is rows of letters, all as long as each other.
type Picture []string

// Clear is the letter that lets what is below show.
const Clear = '.'

// Size returns its width and height in pixels.
func (p Picture) Size() image.Point {
	if len(p) == 0 {
		return image.Point{}
	}
	return image.Pt(len(p[0]), len(p))
}

// Turned returns it turned clockwise by so many quarters.
func (p Picture) Turned(quarters int) Picture {
	for range quarters {
		turned := make(Picture, p.Size().X)
		for x := range turned {
			for _, row := range slices.Backward(p) {
				turned[x] += row[x : x+1]
			}
		}
		p = turned
	}
	return p
}

// A Set holds each picture by its name: the small drawing, and the large.
type Set map[string][2]Picture

// Figures returns the pictures of what stands on a tile.
var Figures = load("figures")

// Ground returns the pictures of what fills a tile.
var Ground = load("ground")

// load panics on a file that does not parse: they are built in, so that is a broken build.
func load(name string) func() Set {
	return sync.OnceValue(func() Set {
		set, err := Parse(string(assets.Sprites(name)))
		if err != nil {
			panic(fmt.Sprintf("assets/sprites/%s.txt: %v", name, err))
		}
		return set
	})
}

// Parse reads a file of pictures. Its error names the line.
func Parse(text string) (Set, error) {
	set, name, number := Set{}, "", 0
	for line := range plaintext.Lines(text) {
		number++
		words := strings.Fields(line)
		switch _, taken := set[strings.TrimSpace(line)]; {
		case len(words) == 0 || line[0] == '#':
			name = ""
		case name == "" && (len(words) > 1 || taken):
			return nil, fmt.Errorf("line %d: a picture begins with a name of its own", number)
		case name == "":
			name = words[0]
		case len(words) != 2:
			return nil, fmt.Errorf("line %d: a row has two drawings, with spaces between them", number)
		default:
			pair := set[name]
			for i, row := range words {
				if len(pair[i]) > 0 && len(row) != len(pair[i][0]) {
					return nil, fmt.Errorf("line %d: %.20q is %d pixels wide, and the rows above it %d", number, row, len(row), len(pair[i][0]))
				} else if strings.Trim(row, "/") != "" {
					pair[i] = append(pair[i], row)
				}
			}
			if set[name] = pair; pair[0] == nil || pair[1] == nil {
				return nil, fmt.Errorf("line %d: a drawing is empty", number)
			}
		}
	}
	return set, nil
}
