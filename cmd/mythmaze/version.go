package main

import (
	"fmt"
	"runtime/debug"

	"mythmaze/levelgen"
)

// version is the tag or commit that the Go toolchain stamped into the binary.
func version() string {
	release := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		release = info.Main.Version
	}
	return fmt.Sprintf("%s, rules version %d", release, levelgen.NewestVersion)
}
