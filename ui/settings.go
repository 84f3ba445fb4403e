package ui

import (
	"fmt"

	"mythmaze/game/replay"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/widget"
)

// change applies settings, and writes them to their file.
func (a *app) change(changed settings.Settings) {
	if err := a.file.Update(a.settings, changed); err != nil {
		a.problems.add(fmt.Errorf("the settings hold only until you quit: %w", err))
	}
	a.apply(changed)
}

// The settingsForm applies each change at once, so that a theme can be tried on.
type settingsForm struct {
	formScene
	name                                      *widget.Field
	look, movement, motion, bell, mouse, keys *widget.Choice
}

func newSettingsForm(a *app) *settingsForm {
	s, now := &settingsForm{formScene: formScene{app: a}, name: widget.NewField("Name", "for friends who race you")}, a.settings
	s.name.SetText(now.Name)
	s.look = s.add("Theme", []option{
		{"Torch", "Warm light and cold shadows."},
		{"Contrast", "White walls on black, and no shades."},
		{"Colourblind", "Blue and orange in place of green and red."},
		{"Plain", "ASCII in eight colours, and light on bandwidth."},
	}, now.Theme)
	s.movement = s.add("Movement", []option{
		{"Glide", "One press goes on until a wall. Shift+arrow steps."},
		{"Step", "One press is one step. Shift+arrow glides."},
	}, bit(now.Stepwise))
	s.motion = s.add("Motion", []option{{"Full", "The ground shakes, and light ripples."}, {"Reduced", "No shaking, ripples or flicker."}}, bit(now.ReducedMotion))
	s.bell = s.add("Bell", []option{{"Off", "Silence."}, {"On", "It rings when the Guardian wakes."}}, bit(now.Bell))
	s.mouse = s.add("Mouse", []option{{"Off", "The mouse selects text."}, {"On", "A click travels there."}}, bit(now.Mouse))
	s.keys = s.add("Keys", []option{{"Change", "Enter shows the keys. All this is also in " + string(a.file)}}, 0)
	s.form = widget.NewForm(s.look, s.movement, s.motion, s.bell, s.mouse, s.name, s.keys)
	return s
}

func (s *settingsForm) press(press keys.Press) {
	switch focused := s.form.Focused(); {
	case focused == s.keys && (press.Enter() || press.Is(' ')):
		s.push(newKeyList(s.app, 0))
	case press.Enter() || press.Escape() || focused != s.name && press.Back():
		s.pop()
	default:
		s.form.Press(press)
		s.commit()
	}
}

func (s *settingsForm) paste(paste *terminal.Paste) {
	if s.form.Focused() == s.name {
		s.name.Paste(replay.CleanName(paste.Text))
		s.commit()
	}
}

func (s *settingsForm) commit() {
	changed := s.settings
	changed.Name, changed.Theme = replay.CleanName(s.name.Text()), s.look.Chosen
	changed.Stepwise, changed.ReducedMotion = s.movement.Chosen == 1, s.motion.Chosen == 1
	changed.Bell, changed.Mouse = s.bell.Chosen == 1, s.mouse.Chosen == 1
	s.change(changed)
}

func (s *settingsForm) draw(c canvas.Canvas) {
	note := s.meaning()
	if s.form.Focused() == s.name {
		note = fmt.Sprintf("Up to %d characters go into your replays.", replay.MaxName)
	} else if s.form.Focused() == s.look && c.Theme.Plain && s.look.Chosen != len(s.look.Options)-1 {
		note = "This terminal can only show the plain theme."
	}
	s.drawForm(c, "Settings", note, "<↑↓> row", "<←→> change", "<Esc> back")
}
