package ui

import (
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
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
	pasting interface{ paste(paste *terminal.Paste) }
)

// A display is the terminal, or a test's stand-in for it.
type display interface {
	tcell.Screen
	Begin(background tcell.Style)
	Copy(text string)
}

// The app is what all scenes share.
type app struct {
	display display
	theme   *theme.Theme
	keymap  keys.Keymap
	// now is read once for each event, so tests can set it.
	now time.Time

	scenes []scene // the main menu lies at the bottom
	done   bool

	backdrop *view.Backdrop
	choices  choices
	run      *run // the latest, or nil
}

func newApp(d display, t *theme.Theme) *app {
	a := &app{display: d, theme: t, keymap: keys.Default(), now: time.Now()}
	a.push(newTitle(a))
	return a
}

func (a *app) top() scene   { return a.scenes[len(a.scenes)-1] }
func (a *app) push(s scene) { a.scenes = append(a.scenes, s) }
func (a *app) pop()         { a.scenes = a.scenes[:len(a.scenes)-1] }
func (a *app) quit()        { a.done = true }

// toMenu closes every scene.
func (a *app) toMenu() { a.scenes = []scene{newTitle(a)} }

// show makes s the one scene above the main menu.
func (a *app) show(s scene) { a.scenes = []scene{a.scenes[0], s} }

func (a *app) farewell() []string {
	if a.run == nil {
		return nil
	}
	return []string{"Play this maze again, or send it to a friend: mythmaze " + a.run.recipe(a.run.code())}
}
