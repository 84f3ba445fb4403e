package game

import (
	"fmt"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"mythmaze/assets"
	"mythmaze/levelgen"
)

// TicksPerSecond is the rate of the simulation.
const TicksPerSecond = 50

// rules is the part of a rules table that governs play. The table's comments
// explain each number.
type rules struct {
	StepsPerSecond int `toml:"steps_per_second"`
	Play           struct {
		WinningDepth   int `toml:"winning_depth"`
		TorchRadius    int `toml:"torch_radius"`
		WarningSeconds int `toml:"warning_seconds"`
		RisingSeconds  int `toml:"rising_seconds"`
	}
	Guardian map[string]guardianRules
	Score    struct {
		PerDepth int `toml:"per_depth"`
		AtPar    int `toml:"at_par"`
		Escape   int
	}
}

type guardianRules struct {
	WakeSteps   int `toml:"wake_steps"`
	FirstPace   int `toml:"first_pace"`
	LastPace    int `toml:"last_pace"`
	RampSeconds int `toml:"ramp_seconds"`
}

func (r *rules) ticksPerStep() int { return TicksPerSecond / r.StepsPerSecond }

// rulesByVersion panics on a table that does not parse: the tables are built
// in, so that is a broken build and not bad input.
var rulesByVersion = sync.OnceValue(func() []rules {
	tables := make([]rules, levelgen.NewestVersion+1)
	for version := 1; version < len(tables); version++ {
		if err := toml.Unmarshal(assets.Rules(version), &tables[version]); err != nil {
			panic(fmt.Sprintf("rules version %d: %v", version, err))
		}
	}
	return tables
})
