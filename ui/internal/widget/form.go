package widget

import (
	"github.com/gdamore/tcell/v2"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
)

const labelWidth = 13

// A Row is one line of a form.
type Row interface {
	label() string
	// press reports whether the row has used the key.
	press(press keys.Press) bool
	draw(c canvas.Canvas, focused bool)
}

// A Form is rows of choices and fields, one of which has the focus. What Enter
// and Esc do is up to its owner.
type Form struct {
	rows  []Row
	focus int
}

// NewForm returns a form with the focus on its first row.
func NewForm(rows ...Row) *Form { return &Form{rows: rows} }

// Len returns the number of rows.
func (f *Form) Len() int { return len(f.rows) }

// Focused returns the row that has the focus.
func (f *Form) Focused() Row { return f.rows[f.focus] }

// Focus gives the focus to one of the form's rows.
func (f *Form) Focus(row Row) {
	for i := range f.rows {
		if f.rows[i] == row {
			f.focus = i
		}
	}
}

// Press edits the focused row, or moves the focus.
func (f *Form) Press(press keys.Press) {
	switch {
	case f.Focused().press(press):
	case press.Action == keys.Down || press.Key() == tcell.KeyTab:
		f.focus = (f.focus + 1) % len(f.rows)
	case press.Action == keys.Up || press.Key() == tcell.KeyBacktab:
		f.focus = (f.focus + len(f.rows) - 1) % len(f.rows)
	}
}

// Draw puts each row so many lines below the one before.
func (f *Form) Draw(c canvas.Canvas, spacing int) {
	for i, row := range f.rows {
		label := c.Dim("  " + row.label())
		if i == f.focus {
			label = canvas.Bold(c.Theme.Colours.Accent, "› "+row.label())
		}
		c.Print(0, i*spacing, label)
		row.draw(c.Part(labelWidth, i*spacing, c.Width()-labelWidth, 1), i == f.focus)
	}
}
