package ui

import (
	"strings"
	"testing"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/input"
)

const hardCode = "1SV84-YD2VY-PASMK"

func TestTheFormTakesACodeHoweverItComes(t *testing.T) {
	for name, give := range map[string]func(*rig){
		"typed":              func(r *rig) { r.types("\r" + strings.ToLower(hardCode)) },
		"typed as a seed":    func(r *rig) { r.types("\r\t\t\t\t" + hardCode) },
		"pasted in the menu": func(r *rig) { r.send(input.Paste{Text: " “" + hardCode + "”. "}) },
		"with its command":   func(r *rig) { r.send(input.Paste{Text: "mythmaze " + hardCode}) },
		"over a bad one":     func(r *rig) { r.types("\r123\r"); r.send(input.Paste{Text: hardCode}) },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 80, 24)
			give(r)
			r.types("\r")
			r.shows("Keys 0/5", hardCode)
		})
	}
}

func TestTheFormChoosesTheLevel(t *testing.T) {
	r := newRig(t, leastWidth, leastHeight)
	r.types("\rdsdsddsds Pizza Night \r")
	seed, err := levelgen.ParseSeed("pizza night")
	r.must(err)
	want := levelgen.Code{Version: levelgen.NewestVersion, Difficulty: levelgen.Medium, Maze: levelgen.Maze3D, Layout: levelgen.Rooms, Seed: seed, Depth: 1}
	if got := r.run().Code(); got != want || !r.run().Setup().TurnBased {
		t.Errorf("started %+v, want %+v turn-based", got, want)
	}
}

func TestTypedTextIsNoStyleTag(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("\r1[red]<p>{key}\r")
	r.shows("1[red]<p>{key}", "code")
}
