package cli

import (
	"cmp"
	"fmt"
	"runtime/debug"

	"mythmaze/levelgen"
)

// release is set by .ci/release.
var release string

// Version is the release, or else the tag or commit that Go stamped into the binary.
func Version() string {
	stamp := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		stamp = info.Main.Version
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" && stamp == "(devel)" {
				stamp = fmt.Sprintf("(commit %.7s)", setting.Value)
			}
		}
	}
	return fmt.Sprintf("%s, rules version %d", cmp.Or(release, stamp, "(devel)"), levelgen.NewestVersion)
}
