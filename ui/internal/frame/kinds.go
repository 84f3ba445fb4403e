package frame

import "image"

// A Kind of screen decides what a frame holds beside its cells.
type Kind uint8

// The kinds.
const (
	// Terminal has only cells.
	Terminal Kind = iota
	// Desktop has pixels finer than a cell, and a mouse that works the menus.
	Desktop
	// Touch is a Desktop with no keyboard. Its hints are buttons.
	Touch
)

// Grain is how many fine pixels a cell is wide. It is twice as many tall, so a tile of
// two cells holds the art that a terminal needs eighteen for.
const Grain = 3

// Window is the character of a cell that shows [Frame.Pixels].
const Window = '\uE000'

// A Spot is an area that answers a tap or a click.
type Spot struct {
	Area image.Rectangle
	// Roomy says that it is one row between blank ones, and has half of each.
	Roomy bool
	// Aim moves the focus there, and returns the name of a key to press then, if any.
	Aim func() (key string)
	// Label is set on a field, and Text is what that holds.
	Label, Text string
}

// Holds reports whether a pixel within a cell is on the spot.
func (s Spot) Holds(cell, within image.Point) bool {
	if s.Roomy && (cell.Y == s.Area.Min.Y-1 && within.Y >= Grain || cell.Y == s.Area.Max.Y && within.Y < Grain) {
		cell.Y = s.Area.Min.Y
	}
	return cell.In(s.Area)
}

// A Button stands for a key, which it names as a hint does.
type Button struct{ Key, Label string }
