package view

import (
	"fmt"
	"strings"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
)

// Clock writes a number of ticks as m:ss, rounded up, so that the timer shows
// 0:00 only once it has run out.
func Clock(ticks int) string {
	return fmt.Sprintf("%d:%02d", seconds(ticks)/60, seconds(ticks)%60)
}

func seconds(ticks int) int { return (ticks + game.TicksPerSecond - 1) / game.TicksPerSecond }

// Name returns a level's code, or the seed of a level that has none.
func Name(level *levelgen.Level) string {
	if !level.HasCode() {
		return fmt.Sprintf("map seed %d", level.Code.Seed)
	}
	return level.Code.String()
}

// narrow windows take two rows for the status.
func narrow(c canvas.Canvas) bool { return c.Width() < 60 }

func barRows(c canvas.Canvas) int {
	if narrow(c) {
		return 4
	}
	return 3
}

// DrawBars draws the bars at the top and the bottom, and returns the canvas
// between them.
func (v *View) DrawBars(c canvas.Canvas, hints ...string) canvas.Canvas {
	top, bottom := c.Rows(0, barRows(c)-2), c.Rows(c.Height()-2, 2)
	top.Fill(c.Theme.Colours.Panel)
	bottom.Fill(c.Theme.Colours.Panel)
	v.drawStatus(top.Part(1, 0, c.Width()-2, 2))

	bottom = bottom.Part(1, 0, c.Width()-2, 2)
	name := Name(v.level)
	if v.Code != (levelgen.Code{}) && v.level.HasCode() {
		name = v.Code.String()
	}
	// A fresh message that is too long for its row takes that of the hints too.
	lines := v.message.lines(bottom, v.state.Ticks(), v.message.fresh(v.state.Ticks()) && (v.state.Ticks() > 0 || c.Touch()) && !v.Bare)
	hinted := c.Hints(bottom.Width()-len(name)-2, hints...)
	if bottom.Print(0, 0, lines[0]); len(lines) > 1 {
		bottom.Print(0, 1, lines[1])
	} else {
		bottom.Print(0, 1, hinted)
		bottom.Right(1, canvas.Bold(c.Theme.Colours.Text, name))
	}
	return c.Rows(top.Height(), c.Height()-barRows(c))
}

func (v *View) drawStatus(c canvas.Canvas) {
	colours, gap := c.Theme.Colours, "  "
	all, last := len(v.level.Keys), v.state.WinningDepth()
	held := all - len(v.state.KeysLeft())
	line := canvas.Join(
		canvas.Bold(colours.Text, fmt.Sprintf("Level %d", v.level.Code.Depth)),
		c.Dim(either(v.level.Code.Depth > last || v.Facts != nil, "", fmt.Sprint(either(c.Width() >= 70 || c.Height() > 1, " of ", "/"), last))+gap),
		canvas.Bold(colours.Accent.Unless(held == all, colours.Good), fmt.Sprintf("Keys %d/%d%s", held, all, gap)),
	)
	if floors := len(v.level.Floors); floors > 1 {
		line = canvas.Join(line, c.Plain(fmt.Sprintf("Floor %d/%d%s", v.state.Player().Floor+1, floors, gap)))
	}
	x := c.Print(0, 0, line)
	if c.Height() > 1 {
		x, c = 0, c.Rows(1, 1)
	}
	end := c.Right(0, v.compassLine(c))

	room := c.Part(x, 0, end-x-1, 1)
	if guardian, awake := v.state.Guardian(); awake {
		v.drawGuardian(room, guardian)
	} else if v.state.Chased() || v.state.TimeLimit() == 0 {
		room.Print(0, 0, canvas.Bold(colours.Danger, either(room.Width() >= 24, "0:00! The Guardian stirs", "0:00!")))
	} else {
		v.drawTimer(room)
	}
}

func (v *View) drawTimer(c canvas.Canvas) {
	colours := c.Theme.Colours
	left, all := seconds(v.state.TicksLeft()), seconds(v.state.TimeLimit())
	ink, mark := colours.Good.Unless(3*left < all, colours.Accent), " "
	if v.state.Hurry() {
		ink, mark = colours.Danger, "! "
	}
	x := c.Print(0, 0, canvas.Bold(ink, Clock(v.state.TicksLeft())+mark))

	width := max(0, c.Width()-x-1)
	halves := min(2*width, (2*width*left+all-1)/all)
	x = c.Print(x, 0, canvas.Ink(ink, strings.Repeat("━", halves/2)+strings.Repeat("╸", halves%2)))
	c.Print(x, 0, canvas.Ink(colours.Line, strings.Repeat("╌", width-(halves+1)/2)))
}

func (v *View) drawGuardian(c canvas.Canvas, guardian game.Sighting) {
	player := v.state.Player()
	where := pointer(player.Tile, guardian.Place.Tile)
	if floors := guardian.Place.Floor - player.Floor; floors > 0 {
		where = "below"
	} else if floors < 0 {
		where = "above"
	}
	text := fmt.Sprintf(" 0:00  Guardian %d steps %s ", guardian.Steps, where)
	if canvas.Ink(c.Theme.Colours.Text, text).Width() > c.Width() {
		text = fmt.Sprintf("Guardian %d %s", guardian.Steps, where)
	}
	if guardian.Steps == 0 {
		text = " The Guardian has you "
	}
	alarm := c.Theme.Sprite("guardian")
	alarm.Glyphs, alarm.Bold = text, true
	c.Print(0, 0, canvas.Line{alarm})
}
