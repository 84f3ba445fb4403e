package view

import (
	"image"
	"slices"
	"strconv"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/theme"
)

// footprints is how many of the Guardian's next steps are shown.
const footprints = 12

// A thing is something that stands on a tile.
type thing struct {
	at   levelgen.Place
	name string // of its sprite
	// label is the digit of a teleporter or a rift.
	label string
	// id is 0 but for what moves.
	id      int
	feature bool
	// perched says that it sits on a key, which it must not hide.
	perched bool
	// way is that of a feature or a threat, for a picture that is turned.
	way image.Point
}

func (t thing) sprite(th *theme.Theme) theme.Sprite {
	sprite := th.Sprite(t.name)
	if sprite.Glyphs += t.label; t.perched {
		sprite.Glyphs = string([]rune(sprite.Glyphs)[:1]) + string([]rune(th.Sprite("key").Glyphs)[1:])
	}
	return sprite
}

// things lists what the player knows of, or else all there is, but for features.
// Later ones hide earlier ones.
func (v *View) things(all bool) []thing {
	s, things := v.state, v.thingBuffer[:0]
	put := func(at levelgen.Place, name string) { things = append(things, thing{at: at, name: name}) }
	move := func(at levelgen.Place, name string, id int) {
		things = append(things, thing{at: at, name: name, id: id})
	}
	add := func(t thing) {
		if all || s.Seen(t.at) {
			things = append(things, t)
		}
	}
	strew := func(tiles []image.Point, name string) {
		for _, p := range tiles {
			if !s.Barred(v.level.PlaceAt(p)) {
				add(thing{at: v.level.PlaceAt(p), name: name})
			}
		}
	}

	strew(v.Route, "route")
	for _, p := range s.Thread() { // it shines on into the dark
		put(v.level.PlaceAt(p), "strand")
	}
	for _, tile := range v.Targets {
		if s.Open(v.tileAt(tile)) && !s.Barred(v.tileAt(tile)) {
			put(v.tileAt(tile), "target")
		}
	}
	v.pathBuffer = s.GuardianPath(v.pathBuffer[:0], footprints)
	strew(v.pathBuffer, "footprint")
	creatures := v.creatures(all)
	for _, c := range creatures {
		first := len(things)
		strew(c.Threat, threatNames[c.Species])
		for i := first; i < len(things) && len(c.Threat) > 1; i++ {
			things[i].way = c.Threat[1].Sub(c.Threat[0])
		}
	}
	v.fixtures(add)
	if at, misled := s.Echo(); misled && s.Chased() {
		put(at, "echo")
	}
	haunt := func(trail []levelgen.Place, id int) { // it glows, and so shows in the dark, but lights nothing
		for i, at := range trail {
			if i+1 < len(trail) {
				put(at, "wisp")
			} else {
				move(at, "ghost", id)
			}
		}
	}
	haunt(v.Ghost, ghostID)
	for _, rival := range v.Rivals {
		haunt(rival.Trail, rival.slideID())
	}
	for _, c := range creatures {
		if c.Species == levelgen.Satyr { // his key is in his picture
			things = slices.DeleteFunc(things, func(t thing) bool { return t.at == c.Place })
		}
		move(c.Place, c.Species.String()+either(c.Alert, "!", ""), firstCreatureID+c.ID)
		things[len(things)-1].perched = c.Species == levelgen.Harpy && slices.Contains(s.KeysLeft(), c.Place)
	}
	if tomb, stirring := s.Tomb(); stirring {
		put(tomb, "rising")
	}
	move(s.Player(), v.playerName(), playerID)
	// The Guardian burns, and so shows even in the dark.
	if guardian, awake := s.Guardian(); awake {
		move(guardian.Place, either(guardian.Rising, "rising", "guardian"), guardianID)
	}
	v.thingBuffer = things
	return things
}

var threatNames = map[levelgen.Species]string{levelgen.Sentinel: "gaze", levelgen.Harpy: "swoop"}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

// creatures returns those in sight, or whose threat is. One that is after the
// player is heard wherever the map is known, and so is one that has a key.
func (v *View) creatures(all bool) (shown []game.Creature) {
	for c := range v.state.Creatures() {
		heard := c.Alert && c.Species != levelgen.Sentinel || c.Species == levelgen.Satyr
		show := all || v.state.Visible(c.Place) || heard && v.state.Seen(c.Place)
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
func (v *View) fixtures(add func(thing)) {
	s := v.state
	for _, altar := range v.level.Altars {
		add(thing{at: altar, name: either(s.Altar(altar), "altar", "cold")})
	}
	for _, coins := range []bool{true, false} { // or on the map they would hide the item between them
		for _, find := range s.Finds() {
			if coins == (find.Item == levelgen.Gold) {
				add(thing{at: find.Place, name: find.Item.String()})
			}
		}
	}
	if at, ok := s.Lure(); ok {
		add(thing{at: at, name: "luring"})
	}
	if at, ok := s.Ward(); ok {
		add(thing{at: at, name: "warding"})
	}
	add(v.exit())
	for _, pair := range v.level.Teleporters {
		add(teleporter(pair[0], pair[1]))
		add(teleporter(pair[1], pair[0]))
	}
	for _, key := range s.KeysLeft() {
		add(thing{at: key, name: "key"})
	}
}

// playerName changes with each step and each second, and is ringed while nothing can hit.
func (v *View) playerName() string {
	switch {
	case v.state.Safe():
		return "safe"
	case v.state.Swift():
		return "swift"
	case !v.Still && (v.state.Tally().Steps+seconds(v.state.TicksLeft()))%2 == 1:
		return "flicker"
	}
	return "player"
}

func (v *View) exit() thing {
	return thing{at: v.level.Exit, name: either(len(v.state.KeysLeft()) > 0, "gate", "exit")}
}

func teleporter(from, to levelgen.Place) thing {
	return thing{at: from, name: either(to.Floor < from.Floor, "up", "down"), label: strconv.Itoa(to.Floor + 1)}
}
