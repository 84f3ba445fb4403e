// Package game holds the rules of Mythical Maze.
//
// A [State] is one level in play, and [Step] advances it by one tick under one
// [Command]. The package knows no clock, terminal or file, and uses integers
// only: the same level, carry and commands give the same game everywhere.
// Real time is a caller that calls Step [TicksPerSecond] times a second. The
// turn-based clock is a caller that calls it when the player acts.
//
// Time is the player's health. Creatures cost seconds and stand in nobody's way,
// and only the Guardian ends a run.
package game
