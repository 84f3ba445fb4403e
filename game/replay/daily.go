package replay

import (
	"time"

	"mythmaze/levelgen"
)

// A Day is a UTC day, counted from 1 January 1970.
type Day int

const (
	secondsPerDay = 24 * 60 * 60
	// dailySeeds is where the seeds of the days begin. Never change it.
	dailySeeds = 0xda117 << 20
)

// DayOf returns the UTC day of a moment.
func DayOf(t time.Time) Day { return Day(t.Unix() / secondsPerDay) }

func (d Day) String() string { return time.Unix(int64(d)*secondsPerDay, 0).UTC().Format(time.DateOnly) }

// Code names the day's maze, which is the same all over the world.
func (d Day) Code(difficulty levelgen.Difficulty) levelgen.Code {
	seed := levelgen.Seed(dailySeeds + int64(d)<<2 + int64(difficulty))
	return levelgen.Code{Version: levelgen.NewestVersion, Difficulty: difficulty, Seed: seed, Depth: 1}
}

// Day returns the day whose maze a run of origin [Daily] is on.
func (s Setup) Day() Day { return Day((int64(s.Code.Seed) - dailySeeds) >> 2) }
