package hand

import (
	"strings"

	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/notes"
)

// An Archive is the runs that are not in hand, and the ways to pass them on.
// Troubles with its files go into the notes.
type Archive struct {
	store *store.Store
	notes *notes.Notes
	// Copy puts text on the clipboard.
	Copy func(text string)
}

// NewArchive returns the archive of a store.
func NewArchive(s *store.Store, n *notes.Notes, clipboard func(string)) *Archive {
	return &Archive{s, n, clipboard}
}

// Saves lists the runs that can be continued, the latest first.
func (a *Archive) Saves() []store.Save {
	saves, problems := a.store.Saves()
	a.notes.Problem(problems...)
	return saves
}

// Discard removes a saved run for good.
func (a *Archive) Discard(save store.Save) error { return a.store.Discard(save.ID) }

// History reads the scores.
func (a *Archive) History() store.History {
	history, problems := a.store.History()
	a.notes.Problem(problems...)
	return history
}

// Challenge copies a level's replay, and writes it to a file as well. It returns
// what to tell the player.
func (a *Archive) Challenge(level *replay.Replay) (paragraphs []string) {
	a.Copy(level.Challenge())
	where, err := a.store.KeepChallenge(level)
	if err != nil {
		where = "It could not be written to a file, and is printed when you quit: " + err.Error()
		a.notes.Keep(level.Challenge())
	} else {
		a.notes.Keep("Your challenge is in " + where)
	}
	return []string{"Send it to a friend, who pastes it into the menu to race your ghost. Not every terminal can copy, so it is in this file too:", where}
}

// CopyDailyResult returns what to tell the player.
func (a *Archive) CopyDailyResult(day replay.Day, difficulty levelgen.Difficulty) string {
	result := a.History().DailyResult(day, difficulty)
	if result == "" {
		return "There is no result to copy yet."
	}
	a.Copy(result)
	a.notes.Keep(strings.Split(result, "\n")...)
	return "Copied your result. It is printed when you quit, too."
}
