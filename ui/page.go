package ui

import (
	"cmp"
	"fmt"
	"slices"

	"mythmaze/game/replay"
	"mythmaze/ui/internal/input"
	"mythmaze/ui/internal/menu"
	"mythmaze/ui/internal/stage"
)

// point gives a tap or a click to the spot that it is on, or else to the scene.
func (a *app) point(mouse input.Mouse) {
	if a.tooSmall() {
		return
	}
	if s, ok := a.stage.Top().(stage.Pointing); ok && (a.settings.Mouse || mouse.Finger) {
		s.Point(mouse)
		return
	}
	// The spots are those of the last frame, and so of the scene that was on show then.
	if !mouse.Clicked || a.stage.Top() != a.shown || a.guard.StopsTouch(a.stage.Now) {
		return
	}
	for _, spot := range slices.Backward(a.picture.Spots) {
		if mouse.Cell.In(spot.Area) {
			if a.press(a.settings.Keys.Named(spot.Aim())); spot.Label != "" {
				a.host.Browser.Ask(spot.Label, spot.Text)
			}
			return
		}
	}
}

// follow opens a link. After a reload it is the saved run that the player wants, and
// not its beginning.
func (a *app) follow(link input.Link) {
	if a.ToMenu(); !link.Again || len(a.archive.Saves()) == 0 {
		menu.Follow(a.parts(), link.Paste)
	}
}

// openFile shows a replay, but only a true one.
func (a *app) openFile(file input.File) error {
	r, err := replay.Parse(file.Text)
	if err = cmp.Or(file.Err, err); err == nil {
		_, err = r.Resume()
	}
	if err != nil {
		return fmt.Errorf("cannot open %.60q: %w", file.Name, err)
	}
	return a.Watch(r, 0)
}
