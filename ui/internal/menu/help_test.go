package menu

import (
	"image"
	"slices"
	"testing"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/frame"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/theme"
)

func TestEveryPageOfHelpFitsAndNoWordIsLost(t *testing.T) {
	c, keymap := canvas.New(&frame.Frame{}, image.Point{}, theme.For(theme.Palette{Colours: 256, Unicode: true}, theme.Names[0])), keys.Default()
	c.Labels = keymap.Labels()
	words := map[int]bool{}
	for _, size := range []image.Point{{36, 16}, {56, 12}, {73, 18}} {
		n := 0
		for _, p := range paginate(c, size.X, size.Y) {
			height := 0
			for _, e := range p.entries {
				for _, line := range e.lines {
					if line.Width()+min(len(e.sprites), 1)*6 > size.X || len(e.sprites) > mostIcons {
						t.Errorf("%v: %v is too wide", size, line)
					}
					n += len(slices.DeleteFunc(line, func(s theme.Sprite) bool { return s.Glyphs == " " }))
				}
				height += e.height
			}
			if height > size.Y {
				t.Errorf("%v: %s has %d lines", size, p.heading, height)
			}
		}
		words[n] = true
	}
	if len(words) != 1 {
		t.Errorf("the counts of words are %v", words)
	}
}
