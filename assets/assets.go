// Package assets holds the data that is built into the game.
package assets

import (
	"embed"
	"strconv"
)

//go:embed rules
var files embed.FS

// Rules returns the TOML table of every tunable number of a rules version, or
// nil if this release does not know the version.
func Rules(version int) []byte { return read("rules/v" + strconv.Itoa(version) + ".toml") }

func read(name string) []byte {
	data, err := files.ReadFile(name)
	if err != nil {
		return nil
	}
	return data
}
