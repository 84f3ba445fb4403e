package ui

import (
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/view"
)

// drawBackdrop puts a maze behind a menu that is so many columns wide.
func (a *app) drawBackdrop(c canvas.Canvas, clearing int) {
	if a.frames == 0 {
		return // the menu comes first, and its scenery a moment later
	}
	if a.backdrop == nil {
		level, err := levelgen.Generate(levelgen.Code{
			Version: levelgen.NewestVersion, Difficulty: levelgen.Medium, Layout: levelgen.BSP, Seed: levelgen.RandomSeed(), Depth: 1,
		})
		if err != nil {
			return // a plain background will do
		}
		a.backdrop = view.NewBackdrop(level)
	}
	a.backdrop.Draw(c, clearing)
}
