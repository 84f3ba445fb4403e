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
		"typed as a seed":    func(r *rig) { r.types("\r\t\t\t\t\t" + hardCode) },
		"in a sentence":      func(r *rig) { r.send(input.Paste{Text: "try this one: " + hardCode}) },
		"unmarked":           func(r *rig) { r.feeds("try this one: " + hardCode); r.lull() },
		"in a seed":          func(r *rig) { r.types("\r\t\t\t\t\ttry this one: " + hardCode) },
		"the second of two":  func(r *rig) { r.send(input.Paste{Text: "1JZPT-MKNM0-N0Q18 or " + hardCode}); r.types("s") },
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
	r.types("\r\tdsdsddsds Pizza Night \r")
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

func TestAMistypedCodeInTheSeedGivesNoOtherMaze(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("\r\t\t\t\t\ttry 1SV84-YD2VY-PASMX\r")
	r.shows("typo")
}

func TestPlayAsksOnlyForADifficultyAndShowsWhatIsUnusual(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("\rs\r")
	r.shows("Keys 0/4")
	r.ToMenu()
	r.types("\r\tsdww\x1b\twd\r") // 3D is chosen and dropped, and Classic kept
	if r.run().Code().Version != 1 || r.run().Code().Maze != levelgen.Maze2D {
		t.Errorf("started %+v", r.run().Code())
	}
	r.ToMenu()
	r.types("\r")
	r.shows("With: Classic")
}
