// Package hand keeps the run in hand: it begins and resumes runs, saves them as
// they go, and knows their ghosts and their results. It knows no screen.
package hand

import (
	"slices"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/ui/internal/notes"
)

// A Hand holds one run at a time. Whatever it held before is put away where
// Continue finds it.
type Hand struct {
	// Finished, if not nil, hears of each run that goes into the scores.
	Finished func(*Run)
	// Fleeting says that the store does not outlast the game.
	Fleeting bool

	store *store.Store
	notes *notes.Notes

	run       *Run // the latest, or nil
	autosave  autosave
	unwritten []*Run // that were left while the store could not be written
}

// New returns an empty hand.
func New(s *store.Store, n *notes.Notes) *Hand {
	return &Hand{store: s, notes: n, autosave: autosave{results: make(chan Written, 1)}}
}

// Run returns the latest run, or nil.
func (h *Hand) Run() *Run { return h.run }

// Begin starts a run.
func (h *Hand) Begin(setup replay.Setup) error { return h.begin(setup, game.Carry{}, &Run{}) }

// BeginLive starts the level of a live race.
func (h *Hand) BeginLive(setup replay.Setup) error {
	return h.begin(setup, game.Carry{}, &Run{Race: true})
}

// Race starts a ghost's level, from the same carry and on the same clock.
func (h *Hand) Race(g *Ghost, name string) error {
	setup := g.Replay.Setup
	setup.Origin, setup.Name, setup.Assisted = replay.Chosen, name, false
	return h.begin(setup, g.Replay.Carry(), &Run{Ghost: g, Race: true})
}

func (h *Hand) begin(setup replay.Setup, carry game.Carry, r *Run) (err error) {
	if r.Run, err = replay.Begin(setup, carry); err == nil {
		r.slot = h.store.NewSlot()
		h.take(r)
	}
	return err
}

func (h *Hand) take(r *Run) {
	h.Leave()
	if r.kept, h.run = r.progress(), r; !r.Race && r.Setup().Origin == replay.Chosen {
		r.practised = h.firstTry(r.Setup())
	}
}

// Stranded reports whether the latest run can go on only from memory, as it could
// not be written.
func (h *Hand) Stranded() bool { return h.run != nil && h.run.failure != nil && !h.run.finished() }

// Resume goes on with a saved run, or with no ID, with the stranded one.
func (h *Hand) Resume(id string) error {
	r := h.run
	if id != "" {
		resumed, slot, err := h.store.Continue(id)
		if resumed == nil {
			return err
		}
		h.notes.Problem(err)
		r = &Run{Run: resumed, slot: slot}
	}
	if r.State().Tally().HasBoon {
		if err := r.Descend(); err != nil {
			r.slot.Close()
			return err
		}
	}
	h.take(r)
	h.unwritten = slices.DeleteFunc(h.unwritten, func(other *Run) bool { return other == r })
	return nil
}

// Farewell returns the lines about the run for after the game.
func (h *Hand) Farewell() (lines []string) {
	if h.run == nil {
		return nil
	}
	if saves, _ := h.store.Saves(); len(saves) > 0 && h.Fleeting {
		lines = append(lines, "A guest's runs are not kept. Come with an ssh key to continue one later.")
	} else if len(saves) > 0 && h.run.failure == nil {
		lines = append(lines, "An unfinished run is saved. Choose Continue in the menu to go on.")
	}
	return append(lines, "Play this maze again, or send it to a friend: mythmaze "+h.run.Recipe())
}
