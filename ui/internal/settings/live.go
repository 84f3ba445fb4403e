package settings

import (
	"fmt"

	"mythmaze/ui/internal/notes"
)

// Live settings are those in force. Change them only with [Live.Change].
type Live struct {
	Settings
	// Claim is nil but where names are owned. There it must agree before the name changes.
	Claim func(name string) error

	source Source
	notes  *notes.Notes
}

// Open loads the settings, and notes their mistakes.
func Open(source Source, n *notes.Notes) *Live {
	loaded, mistakes := source.Load()
	n.Problem(mistakes...)
	return &Live{Settings: loaded, source: source, notes: n}
}

// Change applies settings, and keeps them.
func (l *Live) Change(changed Settings) {
	if err := l.source.Update(l.Settings, changed); err != nil {
		l.notes.Problem(fmt.Errorf("the settings hold only until you quit: %w", err))
	}
	l.Settings = changed
}

// Where returns the file that holds them, or "" if the player cannot open it.
func (l *Live) Where() string {
	if l.source.in != (disk{}) {
		return ""
	}
	return l.source.path
}
