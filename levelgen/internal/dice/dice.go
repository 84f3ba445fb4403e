// Package dice draws the random numbers of level generation.
//
// A share code must give the same maze for ever, so the only thing taken from
// the standard library is the PCG generator itself, whose output is specified.
// The way from its bits to a roll is written here, where it cannot change.
package dice

import (
	"math/bits"
	"math/rand/v2"
)

// Dice are one stream of random numbers.
type Dice struct{ pcg rand.PCG }

// New returns the stream that a seed and a list of labels name. Streams that
// differ in any label are unrelated.
func New(seed uint64, labels ...int) *Dice {
	stream := uint64(len(labels))
	for _, label := range labels {
		stream = scramble(stream) ^ uint64(label)
	}
	var d Dice
	d.pcg.Seed(scramble(seed), scramble(stream^scramble(seed)))
	return &d
}

// scramble is the SplitMix64 step. It keeps successive seeds from starting the
// generator in nearly the same state.
func scramble(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Below returns a number from 0 to n-1, for a positive n. The bias of n in 2^64
// is not worth a second draw.
func (d *Dice) Below(n int) int {
	roll, _ := bits.Mul64(d.pcg.Uint64(), uint64(n))
	return int(roll)
}

// Between returns a number from low to high, both included.
func (d *Dice) Between(low, high int) int { return low + d.Below(high-low+1) }

// Chance is true percent times in a hundred.
func (d *Dice) Chance(percent int) bool { return d.Below(100) < percent }

// Flip is true half the time.
func (d *Dice) Flip() bool { return d.Below(2) == 0 }

// Weighted returns an index into weights, each as often as its weight says.
// At least one weight must be positive.
func (d *Dice) Weighted(weights ...int) int {
	total := 0
	for _, w := range weights {
		total += w
	}
	i := 0
	for roll := d.Below(total); roll >= weights[i]; i++ {
		roll -= weights[i]
	}
	return i
}

// Pick returns one of items, which must not be empty.
func Pick[T any](d *Dice, items []T) T { return items[d.Below(len(items))] }

// Shuffle puts items in a random order.
func Shuffle[T any](d *Dice, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := d.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}
