// Package store reads and writes the files of the game.
package store
