package view

import (
	"image"
	"strconv"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/theme"
)

var wayNames = map[image.Point]string{{0, -1}: "-north", {1, 0}: "-east", {0, 1}: "-south", {-1, 0}: "-west"}

// featureName returns the sprite of a feature as it is now, or "" if it has none.
func (v *View) featureName(t *theme.Theme, f game.Feature) string {
	name := f.Kind
	if t.Has(name + wayNames[f.Way]) {
		name += wayNames[f.Way]
	}
	if f.Changed {
		name += "+"
	} else if f.Changing || f.Kind == levelgen.Crack && v.state.Breaks(levelgen.Place{Floor: f.Place.Floor, Tile: f.Place.Tile.Sub(f.Way)}, f.Way) {
		name += "?"
	}
	if !t.Has(name) {
		return ""
	}
	return name
}

// featureOn returns the feature that is to be drawn on a tile. A crack shows only
// once the floor before it is known, as it breaks only from there.
func (v *View) featureOn(t *theme.Theme, p levelgen.Place) (thing, bool) {
	f, ok := v.state.FeatureAt(p)
	if !ok || f.Kind == levelgen.Crack && !v.knows(levelgen.Place{Floor: p.Floor, Tile: p.Tile.Sub(f.Way)}) {
		return thing{}, false
	}
	found := thing{at: p, name: v.featureName(t, f), feature: true, way: f.Way}
	if _, linked := v.state.Teleporter(p); linked {
		found.label = strconv.Itoa(f.Group%9 + 1)
	}
	return found, found.name != ""
}

// omenThing returns the sprite that stands for the level's omen.
func (v *View) omenThing(t *theme.Theme) string {
	for _, f := range v.level.Features {
		if f.Kind != levelgen.Crack {
			return v.featureName(t, game.Feature{Feature: f})
		}
	}
	return "rising"
}
