package view

import (
	"fmt"
	"strconv"

	"mythmaze/ui/internal/canvas"
)

// sidebarWidth returns 0 where the maze needs all the room. The widths are those
// at which the floors of some difficulty just fit, with a margin.
func sidebarWidth(body canvas.Canvas) int {
	switch {
	case body.Width() >= 190 && body.Height() >= 42:
		return 53
	case body.Width() >= 130 && body.Height() >= 34:
		return 43
	case body.Width() >= 100 && body.Height() >= 26:
		return 29
	case body.Width() >= 76 && body.Height() >= 17:
		return 23
	}
	return 0
}

func (v *View) drawSidebar(c canvas.Canvas) {
	c.Fill(c.Theme.Colours.Panel)
	c = c.Part(1, 0, c.Width()-2, c.Height())
	chart := c.Rows(0, (c.Width()+1)/2)
	chart.Fill(c.Theme.Colours.Void)
	v.DrawChart(chart, Chart{Floor: v.state.Player().Floor})

	y := chart.Height() + 1
	for _, fact := range [][2]string{
		{"Score", strconv.Itoa(v.state.Carry().Score)},
		{"Steps", fmt.Sprintf("%d, par %d", v.state.Steps(), v.level.Par)},
	} {
		c.Print(0, y, c.Dim(fact[0]))
		c.Right(y, c.Plain(fact[1]))
		y++
	}
}
