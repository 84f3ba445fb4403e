// Package lore words the things of the game for the player.
package lore

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"mythmaze/game"
	"mythmaze/levelgen"
)

var things = map[string]string{
	"sentinel":  "Sentinel: its gaze costs seconds, and rouses the hounds. Slip past while it blinks.",
	"hound":     "Hounds: come near and the pack wakes. A bite costs seconds. Keep moving, and they give up.",
	"harpy":     "Harpy: it shows its line, then swoops and snatches an item. Step off the line.",
	"hourglass": "Hourglass: more time. Turned during a chase, it puts the Guardian back to sleep.",
	"thread":    "Thread: shows the way to the nearest key for a while.",
	"lure":      "Lure: for a few seconds, every chaser goes for it and not for you. The Guardian too.",
	"ward":      "Ward: for a few seconds, seals the passage behind you to every chaser.",
	"crack?":    "Cracked wall: with the Guardian near, push into it to break out. It costs a moment and points.",
	"altar":     "Altar: stand on it and use it, to trade seconds for the map of this floor.",
}

// Thing explains a species, an item or the altar, by its name.
func Thing(name string) string { return things[name] }

var boons = [...]string{
	levelgen.Beacon:  "Your torch reaches farther.",
	levelgen.Sandals: "Each key lends a burst of speed.",
	levelgen.Chronos: "Each key adds %d seconds.",
	levelgen.Stealth: "Hounds and sentinels notice less.",
	levelgen.Aegis:   "Shrug off the first hit each level.",
	levelgen.Satchel: "+1 slot, and a free item each level.",
	levelgen.Oracle:  "Keys and exit show on the map.",
	levelgen.Midas:   "Coins pay double, and add %d s.",
	levelgen.Ariadne: "Each key lights a short thread.",
	levelgen.Hubris:  "50% more score, but less time.",
	levelgen.Hermes:  "Space: dash, even through the Guardian.",
	levelgen.Daring:  "Near misses give speed, renew dashes.",
	levelgen.Echo:    "Chasers lag, and hunt your echo.",
	levelgen.Kairos:  "Spare time goes down with you.",
	levelgen.Titan:   "Push to break two thin walls a level.",
	levelgen.Fury:    "Hits cost nothing, and give speed.",
}

// Boon returns a boon's name and what it does, at the difficulty of a game.
func Boon(boon levelgen.Boon, s *game.State) (name, effect string) {
	return Capital(boon.String()), strings.Replace(boons[boon], "%d", strconv.Itoa(s.BoonSeconds(boon)), 1)
}

// Omen tells a level's omen, or that it is the finale, in one line.
func Omen(omen levelgen.Omen, finale bool) string {
	if finale {
		return "Finale: no time, and each key quickens the Guardian."
	}
	return Capital(omen.Name) + ": " + omen.Rule
}

// Capital returns text with its first letter in upper case.
func Capital(text string) string {
	for _, first := range text {
		return string(unicode.ToUpper(first)) + strings.TrimPrefix(text, string(first))
	}
	return ""
}

// Count returns such as "1 key" or "2 keys".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Ordinal returns such as "1st" or "12th".
func Ordinal(n int) string {
	if suffix, ok := map[int]string{1: "st", 2: "nd", 3: "rd"}[n%10]; ok && n%100/10 != 1 {
		return strconv.Itoa(n) + suffix
	}
	return strconv.Itoa(n) + "th"
}

// Sentence words an error for the screen.
func Sentence(err error) string { return Capital(err.Error()) }

// Seconds returns ticks as seconds, to the hundredth.
func Seconds(ticks int) string { return fmt.Sprintf("%.2f", float64(ticks)/game.TicksPerSecond) }

// Describe words all of a code but its seed.
func Describe(code levelgen.Code) string {
	layout := [...]string{levelgen.Mixed: "Mixed", levelgen.BSP: "BSP", levelgen.Rooms: "Rooms", levelgen.Evolved: "Evolved"}[code.Layout]
	return fmt.Sprintf("%s, %s, %s, level %d", Capital(code.Difficulty.String()), strings.ToUpper(code.Maze.String()), layout, code.Depth) + map[int]string{1: ", Classic"}[code.Version]
}
