package menu

import (
	"strings"
	"testing"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/theme"
)

func TestEveryPageOfHelpFits(t *testing.T) {
	c, keymap := canvas.Canvas{Theme: theme.For(theme.Palette{Colours: 256, Unicode: true}, theme.Names[0])}, keys.Default()
	c.Labels = keymap.Labels()
	for _, page := range helpPages() {
		lines := strings.Split(strings.TrimSpace(page), "\n")[1:]
		if len(lines) > helpHeight {
			t.Errorf("%d lines:\n%s", len(lines), page)
		}
		for _, line := range lines {
			if width := c.Marked(c.Theme.Colours.Text, line).Width(); width > stage.CardWidth {
				t.Errorf("%d columns: %s", width, line)
			}
		}
	}
}
