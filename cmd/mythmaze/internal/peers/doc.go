// Package peers measures package ai beside gruid, in one process and on the same
// queries. It has no code outside its tests, so gruid is not part of the game.
package peers
