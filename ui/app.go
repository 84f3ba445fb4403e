package ui

import (
	"image"
	"os"
	"slices"
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/game/store"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/theme"
	"mythmaze/ui/internal/view"
)

// A scene is one screen of the game. Only the topmost is drawn and gets keys.
type scene interface {
	draw(c canvas.Canvas)
	press(press keys.Press)
}

// A scene may also be any of these.
type (
	// moving scenes change by themselves.
	moving interface {
		// advance catches up with the time, and returns when to be called again.
		// The zero time is never.
		advance() time.Time
		// interrupt stops the clock, because the player cannot be looking.
		interrupt()
	}
	pasting  interface{ paste(paste *terminal.Paste) }
	pointing interface {
		point(cell image.Point, clicked bool)
	}
)

// A display is the terminal, or a test's stand-in for it.
type display interface {
	tcell.Screen
	Begin(background tcell.Style)
	Copy(text string)
	Lend(meanwhile func() bool) error
}

// The app is what all scenes share.
type app struct {
	display display
	store   *store.Store
	// now is read once for each event, so tests can set it.
	now time.Time

	file     settings.File
	settings settings.Settings
	theme    *theme.Theme
	labels   map[string]string

	scenes  []scene
	frames  int // that have been shown
	done    bool
	signals <-chan os.Signal
	pointer pointer

	backdrop *view.Backdrop
	met      map[string]bool // things that have been explained
	digits   keys.Digits

	run       *run // the latest, or nil
	autosave  autosave
	unwritten []*run // that were left while the store could not be written

	problems problems
	// keepsakes are lines for after the game.
	keepsakes []string
}

func newApp(d display, s *store.Store, file settings.File) *app {
	a := &app{display: d, store: s, file: file, now: time.Now(), met: map[string]bool{}, autosave: newAutosave()}
	loaded, mistakes := file.Load()
	a.apply(loaded)
	a.problems.add(mistakes...)
	a.scenes = []scene{&title{app: a}}
	return a
}

func (a *app) apply(s settings.Settings) {
	if a.theme == nil || s.Theme != a.settings.Theme {
		a.theme = theme.For(a.display, theme.Names[s.Theme])
	}
	a.settings, a.labels = s, s.Keys.Labels()
}

func (a *app) top() scene   { return a.scenes[len(a.scenes)-1] }
func (a *app) push(s scene) { a.scenes = append(a.scenes, s) }
func (a *app) quit()        { a.done = true }

// pop closes the topmost scene, and with the last one the game.
func (a *app) pop() {
	if len(a.scenes) == 1 {
		a.quit()
	} else {
		a.scenes = a.scenes[:len(a.scenes)-1]
	}
}

// toMenu puts the run away, and closes every scene.
func (a *app) toMenu() {
	a.leave()
	a.scenes = []scene{&title{app: a}}
}

// show makes s the only scene.
func (a *app) show(s scene) { a.scenes = []scene{s} }

// attempt returns an action that tells the player if it fails.
func (a *app) attempt(do func() error) func() {
	return func() {
		if err := do(); err != nil {
			a.push(&notice{a, "Sorry", []string{sentence(err)}})
		}
	}
}

// keep adds lines for after the game, each once.
func (a *app) keep(lines ...string) {
	for _, line := range lines {
		if !slices.Contains(a.keepsakes, line) {
			a.keepsakes = append(a.keepsakes, line)
		}
	}
}

func (a *app) farewell() []string {
	lines := slices.Concat(a.problems.all, a.keepsakes)
	if a.run == nil {
		return lines
	}
	if saves, _ := a.store.Saves(); len(saves) > 0 && a.run.failure == nil {
		lines = append(lines, "An unfinished run is saved. Choose Continue in the menu to go on.")
	}
	return append(lines, "Play this maze again, or send it to a friend: mythmaze "+a.run.recipe())
}

// sentence words an error for the screen.
func sentence(err error) string { return lore.Capital(err.Error()) }
