package theme

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"mythmaze/assets"
)

func loaded(name string) *Theme { return For(Palette{Colours: 256, Unicode: true}, name) }

func TestEveryThemeHasEverySpriteAndTellsNothingByColourAlone(t *testing.T) {
	want := slices.Sorted(maps.Keys(loaded(Names[0]).Sprites))
	for _, name := range Names {
		theme := loaded(name)
		if got := slices.Sorted(maps.Keys(theme.Sprites)); !slices.Equal(got, want) || len(theme.Realms) != 4 {
			t.Errorf("%s has %d realms and the sprites %q", name, len(theme.Realms), got)
		}
		owner := map[string]string{}
		for _, sprite := range want {
			if glyphs := theme.Sprite(sprite).Glyphs; owner[glyphs] != "" && sprite != "player" {
				t.Errorf("%s: %s and %s are both %q", name, owner[glyphs], sprite, glyphs)
			} else {
				owner[glyphs] = sprite
			}
		}
	}
}

func TestHowToPlayShowsEveryGlyph(t *testing.T) {
	for name := range loaded(Names[0]).Sprites {
		if !slices.Contains([]string{"flicker", "rubble", "glow", "satyr!", "portcullis?", "wind-north", "wind-south", "wind-west"}, name) && !strings.Contains(assets.Help(), "{"+name+"}") {
			t.Errorf("%s is missing", name)
		}
	}
}
