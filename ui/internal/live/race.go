package live

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"mythmaze/game"
	"mythmaze/levelgen"
)

const (
	countdown = 3 * time.Second
	// standingsTime is the least between two rounds, so that the last one in sees how it ended.
	standingsTime = 4 * time.Second
	// Once somebody is through, the others are waited for while they move, up to a limit.
	stillLimit, waitLimit = 10 * time.Second, 60 * time.Second
	// depth is the first level that has an omen.
	depth = 2
	// trailLength is how many of a rival's last steps show.
	trailLength = 4
)

// A Phase is how far a round has come.
type Phase uint8

// The phases. Waiting is before the first round, and after each.
const (
	Waiting Phase = iota
	Counting
	Running
)

// A Racer is how one player stands in the latest round. Its slices are never changed.
type Racer struct {
	Name string
	Wins int
	// In is false for one who joined after the round began.
	In, Left bool
	Outcome  game.Outcome
	// Time is when the level ended for them, and Keys when they took each.
	Time time.Duration
	Keys []time.Duration
	// Trail is their last places, the latest last, and Commands all that they gave, one a tick.
	Trail    []levelgen.Place
	Commands []game.Command

	moved time.Time
}

// Racing reports whether they are still in the maze.
func (r Racer) Racing() bool { return r.In && !r.Left && r.Outcome == game.Playing }

// A race is guarded by the mutex of its hall.
type race struct {
	hall       *Hall
	word       string
	difficulty levelgen.Difficulty
	seats      []*Seat // those who left stay until the next round, for the standings

	round int
	code  levelgen.Code
	start time.Time
	open  bool // the round has not ended
	// called says that somebody has asked for the next round, which is no sooner than rested.
	called bool
	rested time.Time
}

func (r *race) seated() (n int) {
	for _, s := range r.seats {
		if !s.racer.Left {
			n++
		}
	}
	return n
}

func (r *race) seat(name string) *Seat {
	r.seats = slices.DeleteFunc(r.seats, func(s *Seat) bool { return s.racer.Left && !s.racer.In })
	s := &Seat{race: r, racer: Racer{Name: name}}
	for n := 2; slices.ContainsFunc(r.seats, func(other *Seat) bool { return other.racer.Name == s.racer.Name && !other.racer.Left }); n++ {
		s.racer.Name = fmt.Sprintf("%s #%d", name, n)
	}
	r.seats = append(r.seats, s)
	return s
}

func (r *race) begin(now time.Time) {
	r.round, r.start, r.open, r.called = r.round+1, now.Add(countdown), true, false
	r.code = levelgen.Code{Version: levelgen.NewestVersion, Difficulty: r.difficulty, Seed: cmp.Or(r.hall.Seed, levelgen.RandomSeed()), Depth: depth}
	r.seats = slices.DeleteFunc(r.seats, func(s *Seat) bool { return s.racer.Left })
	for _, s := range r.seats {
		s.racer = Racer{Name: s.racer.Name, Wins: s.racer.Wins, In: true, moved: r.start}
	}
}

// settle ends the round once there is nobody left worth waiting for, and begins one that is due.
func (r *race) settle(now time.Time) {
	var racing, moving, someThrough, late bool
	for _, s := range r.seats {
		racer := &s.racer
		racing = racing || racer.Racing()
		moving = moving || racer.Racing() && now.Sub(racer.moved) < stillLimit
		someThrough = someThrough || racer.Outcome != game.Playing && now.Sub(r.start) > racer.Time+stillLimit/2
		late = late || racer.Outcome == game.Cleared && now.Sub(r.start) > racer.Time+waitLimit
	}
	if r.open && (!racing || late || !moving && (someThrough || now.Sub(r.start) > waitLimit)) {
		if best := r.standings()[0]; best.racer.Outcome == game.Cleared {
			best.racer.Wins++
		}
		r.open, r.rested = false, now.Add(standingsTime)
	}
	if r.called && !now.Before(r.rested) {
		r.begin(now)
	}
}

// standings puts first those who are out of the maze, then those with the most keys, and
// then whoever took their last the soonest.
func (r *race) standings() []*Seat {
	order := func(r *Racer) (class int, at time.Duration) {
		switch {
		case !r.In:
			return -1, 0
		case r.Outcome == game.Cleared:
			return 100, r.Time
		case len(r.Keys) == 0:
			return 0, 0
		}
		return len(r.Keys), r.Keys[len(r.Keys)-1]
	}
	return slices.SortedStableFunc(slices.Values(r.seats), func(a, b *Seat) int {
		aClass, aTime := order(&a.racer)
		bClass, bTime := order(&b.racer)
		return cmp.Or(cmp.Compare(bClass, aClass), cmp.Compare(aTime, bTime))
	})
}
