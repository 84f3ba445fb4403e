package game

import (
	"image"
	"slices"

	"mythmaze/levelgen"
)

// A Command is what the player does in one tick. The numbers are part of the
// replay format.
type Command uint8

// The commands. One that cannot be carried out counts as Nothing.
const (
	Nothing Command = iota
	North
	East
	South
	West
	Use // the teleporter or altar underfoot, or else a dash
	// FirstItem uses the item in the first slot, FirstItem+1 the next, and so on.
	FirstItem
	// FirstBoon, and the two commands after it, choose among the offers of a level
	// that is cleared.
	FirstBoon = FirstItem + MaxSlots
)

var offsets = [...]image.Point{North: {0, -1}, East: {1, 0}, South: {0, 1}, West: {-1, 0}}

// Toward returns the command that steps by offset, or Nothing if none does.
func Toward(offset image.Point) Command { return Command(max(0, slices.Index(offsets[:], offset))) }

// StepTo returns the command that leads to the next tile of a path on the level's
// grid: a step, or else the use of a teleporter.
func (s *State) StepTo(next image.Point) Command {
	if command := Toward(next.Sub(s.player)); command != Nothing || next == s.player {
		return command
	}
	return Use
}

// Events is the set of things that happened in a tick.
type Events uint32

// The events. How a level ends is told by [State.Outcome], and which item or how
// many seconds an event was about by [State.Latest].
const (
	Moved Events = 1 << iota
	Teleported
	TookKey
	TookItem
	TookGold
	HandsFull // so the item underfoot stays there
	UsedItem
	NoPassage // for a ward to seal, so it is kept
	Prayed    // at an altar
	Warned    // the timer is about to run out
	GuardianWoke
	GuardianSlept
	Spotted // by a sentinel
	HoundsWoke
	Bitten
	HarpyShrieked // and is winding up
	Snatched
	Struck   // by a harpy that found no item
	Shielded // from a hit, by the aegis or by fury
	Stirred  // the last key is taken, and the Guardian is about to rise
	Smashed  // through a wall
	Leapt    // past a shut gate or a fallen bridge
	Dashed
	NearMiss
	Omened  // the omen has done something near the player
	Gripped // by a statue
)

// Has reports whether any of the given events is in the set.
func (e Events) Has(events Events) bool { return e&events != 0 }

// Latest returns the item that was last taken, used or lost, and the seconds that
// were last gained or, if negative, lost.
func (s *State) Latest() (item levelgen.Item, seconds int) { return s.latestItem, s.latestSeconds }
