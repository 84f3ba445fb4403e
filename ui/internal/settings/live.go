package settings

import (
	"fmt"

	"mythmaze/ui/internal/notes"
)

// A Source keeps a player's settings between games. A [File] is one.
type Source interface {
	// Load always returns settings to play with, and beside them any mistakes.
	Load() (Settings, []error)
	Update(old, changed Settings) error
	// String says where they are.
	String() string
}

// Live settings are those in force. Change them only with [Live.Change].
type Live struct {
	Settings
	source Source
	notes  *notes.Notes
}

// Open loads the settings, and notes their mistakes.
func Open(source Source, n *notes.Notes) *Live {
	loaded, mistakes := source.Load()
	n.Problem(mistakes...)
	return &Live{loaded, source, n}
}

// Change applies settings, and keeps them.
func (l *Live) Change(changed Settings) {
	if err := l.source.Update(l.Settings, changed); err != nil {
		l.notes.Problem(fmt.Errorf("the settings hold only until you quit: %w", err))
	}
	l.Settings = changed
}

// Where says where they are kept.
func (l *Live) Where() string { return l.source.String() }
