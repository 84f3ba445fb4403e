package view

import (
	"slices"
	"strconv"
	"strings"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/lore"
)

// sidebarWidth returns 0 where the maze needs all the room. The widths are those
// at which the floors of some difficulty just fit, with a margin.
func sidebarWidth(body canvas.Canvas) int {
	switch {
	case body.Width() >= 210 && body.Height() >= 42:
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
	for y := 0; y < c.Height() && c.Theme.Colours.Panel == c.Theme.Colours.Void; y++ {
		c.Print(0, y, canvas.Ink(c.Theme.Colours.Line, "│"))
	}
	c = c.Part(1, 0, c.Width()-2, c.Height())
	chart := c.Rows(0, (c.Width()+1)/2)
	chart.Fill(c.Theme.Colours.Void)
	v.drawMinimap(chart)

	y := chart.Height()
	spacing := min(1, (c.Height()-y)/14)
	if y+v.state.Slots()+len(v.Facts) <= c.Height() || slices.Max(v.items()) != levelgen.NoItem { // a full race needs the rows of empty slots
		y = v.drawItems(c, y+spacing) + spacing
	}
	for _, fact := range slices.Concat(v.Facts, v.facts()) {
		c.Print(0, y, c.Dim(fact[0]))
		c.Right(y, c.Plain(fact[1]))
		y++
	}
	v.drawBoons(c.Rows(y+spacing, c.Height()))
}

func (v *View) drawItems(c canvas.Canvas, y int) int {
	const slotWidth, pictureRows = 10, 3
	perRow, boxed := (c.Width()+1)/slotWidth, c.Zoomed && !c.Fine()
	for slot, item := range v.items() {
		key, name := v.Slots[slot:slot+1], item.String()
		switch x, row := slot%perRow*slotWidth, y+slot/perRow*(pictureRows+2); {
		case boxed:
			box := c.Part(x, row, slotWidth-1, pictureRows+1)
			box.Fill(c.Theme.Colours.Void)
			box.Print(0, 0, canvas.Bold(c.Theme.Colours.Accent, key))
			if item != levelgen.NoItem {
				DrawThing(box.Rows(0, pictureRows+1), name)
			}
			c.Part(x, row+pictureRows+1, slotWidth, 1).Print(0, 0, c.Dim(either(item == levelgen.NoItem, "no item", name)))
		case item == levelgen.NoItem:
			c.Print(0, y+slot, c.Dim(key+" no item"))
		default:
			c.Print(0, y+slot, canvas.Join(canvas.Bold(c.Theme.Colours.Accent, key), c.Plain("    "+name)))
			DrawThing(c.Part(2, y+slot, 2, 1), name)
		}
	}
	if boxed {
		return y + ceilDiv(v.state.Slots(), perRow)*(pictureRows+2)
	}
	return y + v.state.Slots()
}

func (v *View) items() []levelgen.Item {
	items := v.state.Carry().Items
	return items[:v.state.Slots()]
}

// drawPocket shows the items in a corner of the maze, where there is no sidebar.
func (v *View) drawPocket(c canvas.Canvas) {
	x := c.Width()
	for slot, item := range slices.Backward(v.items()) {
		if item != levelgen.NoItem {
			x -= 4
			pocket := c.Part(x, c.Height()-1, 4, 1)
			pocket.Fill(c.Theme.Colours.Panel)
			pocket.Print(1, 0, canvas.Bold(c.Theme.Colours.Accent, v.Slots[slot:slot+1]))
			DrawThing(pocket.Part(2, 0, 2, 1), item.String())
		}
	}
}

func (v *View) facts() [][2]string {
	s := v.state
	facts := [][2]string{
		{"Score", strconv.Itoa(s.Carry().Score)},
		{"Steps", strconv.Itoa(s.Tally().Steps)},
		{"Par time", Clock(s.Tally().ParTicks)},
	}
	if v.level.Omen.Name != "" {
		facts = append(facts, [2]string{"Omen", lore.Capital(v.level.Omen.Name)})
	}
	if v.torchBurnsDown {
		facts = append(facts, [2]string{"Torch", strings.Repeat("━", s.TorchRadius()) + strings.Repeat("╌", s.FullTorchRadius()-s.TorchRadius())})
	}
	if s.Rank(levelgen.Hermes) > 0 {
		facts = append(facts, [2]string{"Dashes", strconv.Itoa(s.Dashes())})
	}
	if s.Rank(levelgen.Titan) > 0 {
		facts = append(facts, [2]string{"Walls to break", strconv.Itoa(s.Walls())})
	}
	return facts
}

// drawBoons says what each does if there is room for that, and else only names them.
func (v *View) drawBoons(c canvas.Canvas) {
	boons := slices.Compact(slices.Sorted(slices.Values(v.state.Carry().Boons)))
	var names []string
	var lines []canvas.Line
	for _, boon := range boons {
		name, effect := lore.Boon(boon, v.state)
		name += strings.Repeat("+", v.state.Rank(boon)-1)
		names, lines = append(names, name), append(lines, canvas.Ink(c.Theme.Colours.Accent, name))
		for _, line := range canvas.Wrap(effect, c.Width()-1) {
			lines = append(lines, c.Dim(" "+line))
		}
	}
	if len(lines) > c.Height() {
		lines = nil
		for _, line := range canvas.Wrap(strings.Join(names, ", "), c.Width()) {
			lines = append(lines, canvas.Ink(c.Theme.Colours.Accent, line))
		}
	}
	for y, line := range lines {
		c.Print(0, y, line)
	}
}
