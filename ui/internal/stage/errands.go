package stage

import (
	"runtime/debug"

	"mythmaze/ui/internal/input"
)

// Errands do slow work, such as asking a server, beside the loop. The zero value has none.
type Errands struct {
	results chan func()
	out     int
}

// Send runs work on a goroutine of its own. What that returns is then run by the loop, and
// so may touch the game.
func (e *Errands) Send(work func() (then func())) {
	if e.out++; e.results == nil {
		e.results = make(chan func())
	}
	go func() {
		var then func()
		defer func() {
			if value := recover(); value != nil {
				crash := input.Crash{Value: value, Stack: debug.Stack()}
				then = func() { panic(crash) }
			}
			e.results <- func() { e.out--; then() }
		}()
		then = work()
	}()
}

// Results delivers what the loop is to run.
func (e *Errands) Results() <-chan func() { return e.results }

// Await runs the results of all that are still out.
func (e *Errands) Await() {
	for e.out > 0 {
		(<-e.results)()
	}
}
