package view

import (
	"image"
	"strconv"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/theme"
)

// A thing is something that stands on a tile.
type thing struct {
	at     levelgen.Place
	sprite theme.Sprite
}

// colour is the one that stands for the thing on a minimap.
func (t thing) colour() theme.Colour { return t.sprite.Ink.Unless(t.sprite.Filled, t.sprite.Paper) }

// things lists what the player knows of, or else all there is. Later ones hide
// earlier ones.
func (v *View) things(t *theme.Theme, all bool) []thing {
	s := v.state
	var things []thing
	add := func(at levelgen.Place, sprite theme.Sprite) {
		if all || s.Seen(at) {
			things = append(things, thing{at, sprite})
		}
	}
	strew := func(tiles []image.Point, name string) {
		for _, p := range tiles {
			add(v.level.PlaceAt(p), t.Sprite(name))
		}
	}

	strew(v.Route, "route")
	for _, p := range s.Thread() { // it shines on into the dark
		things = append(things, thing{v.level.PlaceAt(p), t.Sprite("strand")})
	}
	creatures := v.creatures(all)
	for _, c := range creatures {
		strew(c.Threat, map[levelgen.Species]string{levelgen.Sentinel: "gaze", levelgen.Harpy: "swoop"}[c.Species])
	}
	v.fixtures(t, add)
	if v.Ghost != nil {
		add(*v.Ghost, t.Sprite("ghost"))
	}
	for _, c := range creatures {
		things = append(things, thing{c.Place, t.Sprite(c.Species.String() + map[bool]string{true: "!"}[c.Alert])})
	}

	things = append(things, thing{s.Player(), v.playerSprite(t)})
	// The Guardian burns, and so shows even in the dark.
	if guardian, awake := s.Guardian(); awake {
		things = append(things, thing{guardian.Place, t.Sprite(map[bool]string{true: "rising", false: "guardian"}[guardian.Rising])})
	}
	return things
}

// creatures returns those in sight, or whose threat is. One that is after the
// player is heard, wherever the map is known.
func (v *View) creatures(all bool) (shown []game.Creature) {
	for c := range v.state.Creatures() {
		show := all || v.state.Visible(c.Place) || c.Alert && c.Species != levelgen.Sentinel && v.state.Seen(c.Place)
		for _, p := range c.Threat {
			show = show || v.state.Visible(v.level.PlaceAt(p))
		}
		if show {
			shown = append(shown, c)
		}
	}
	return shown
}

// fixtures offers all that does not move.
func (v *View) fixtures(t *theme.Theme, add func(levelgen.Place, theme.Sprite)) {
	s := v.state
	for _, altar := range v.level.Altars {
		add(altar, t.Sprite(map[bool]string{true: "altar", false: "cold"}[s.Altar(altar)]))
	}
	for _, find := range s.Finds() {
		add(find.Place, t.Sprite(find.Item.String()))
	}
	if at, ok := s.Lure(); ok {
		add(at, t.Sprite("luring"))
	}
	if at, ok := s.Ward(); ok {
		add(at, t.Sprite("warding"))
	}
	add(v.level.Exit, v.exitSprite(t))
	for _, pair := range v.level.Teleporters {
		add(pair[0], teleporterSprite(t, pair[0], pair[1]))
		add(pair[1], teleporterSprite(t, pair[1], pair[0]))
	}
	for _, key := range s.KeysLeft() {
		add(key, t.Sprite("key"))
	}
}

// playerSprite flickers like the torch, and is ringed while nothing can hit.
func (v *View) playerSprite(t *theme.Theme) theme.Sprite {
	sprite := t.Sprite("player")
	if v.state.Safe() {
		sprite.Glyphs = "@)"
	} else if !v.Still && v.state.Ticks()/(game.TicksPerSecond/3)%2 == 1 {
		sprite = t.Sprite("flicker")
	}
	return sprite
}

func (v *View) exitSprite(t *theme.Theme) theme.Sprite {
	if len(v.state.KeysLeft()) > 0 {
		return t.Sprite("gate")
	}
	return t.Sprite("exit")
}

func teleporterSprite(t *theme.Theme, from, to levelgen.Place) theme.Sprite {
	sprite := t.Sprite("down")
	if to.Floor < from.Floor {
		sprite = t.Sprite("up")
	}
	sprite.Glyphs += strconv.Itoa(to.Floor + 1)
	return sprite
}
