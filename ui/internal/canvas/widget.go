package canvas

import (
	"image"

	"mythmaze/ui/internal/theme"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

// Widget draws a tview widget, whose rectangle counts from the top left of the canvas.
func (c Canvas) Widget(widget tview.Primitive) { widget.Draw(widgetScreen{canvas: c}) }

// A widgetScreen is a canvas as tview wants it. Its lists and fields call only these methods.
type widgetScreen struct {
	tcell.Screen
	canvas Canvas
}

func (s widgetScreen) Size() (width, height int) { return s.canvas.Width(), s.canvas.Height() + 1 } // a list ends on a blank row
func (s widgetScreen) HideCursor()               {}
func (s widgetScreen) ShowCursor(x, y int) {
	s.canvas.frame.Cursor = s.canvas.area.Min.Add(image.Pt(x, y))
}

func (s widgetScreen) SetContent(x, y int, r rune, combining []rune, style tcell.Style) {
	ink, paper, attributes := style.Decompose()
	s.canvas.cluster(x, y, append([]rune{r}, combining...), theme.Colour{Color: ink}, theme.Colour{Color: paper}, attributes&tcell.AttrBold != 0)
}

func (s widgetScreen) GetContent(x, y int) (r rune, combining []rune, style tcell.Style, width int) {
	return ' ', nil, tcell.StyleDefault.Background(s.canvas.Paper(x, y).Color), 1
}
