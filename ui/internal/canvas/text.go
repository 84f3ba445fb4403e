package canvas

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"mythmaze/ui/internal/theme"
)

// A Line is text in several colours. It is drawn as it stands: nothing in it is
// read as a style tag.
type Line []theme.Sprite

// Ink returns a line in one colour.
func Ink(ink theme.Colour, text string) Line { return Line{{Glyphs: text, Ink: ink}} }

// Bold returns a bold line in one colour.
func Bold(ink theme.Colour, text string) Line { return Line{{Glyphs: text, Ink: ink, Bold: true}} }

// Join returns the lines one after the other.
func Join(lines ...Line) Line { return slices.Concat(lines...) }

// Plain returns a line of ordinary text.
func (c Canvas) Plain(text string) Line { return Ink(c.Theme.Colours.Text, text) }

// Dim returns a line of lesser text.
func (c Canvas) Dim(text string) Line { return Ink(c.Theme.Colours.Dim, text) }

// Marked reads the game's own text, in which <Esc> is a key, <map> the key of an
// action and {exit} a sprite.
// Outside text must never come here.
func (c Canvas) Marked(ink theme.Colour, text string) Line {
	var line Line
	for {
		open := strings.IndexAny(text, "<{")
		if open < 0 {
			return Join(line, Ink(ink, text))
		}
		line = Join(line, Ink(ink, text[:open]))
		closer := map[byte]string{'<': ">", '{': "}"}[text[open]]
		var word string
		if word, text, _ = strings.Cut(text[open+1:], closer); closer == ">" {
			line = Join(line, Bold(c.Theme.Colours.Accent, cmp.Or(c.Labels[word], word)))
		} else if c.Zoomed { // a picture does not fit a line
			line[len(line)-1].Glyphs = strings.TrimSuffix(line[len(line)-1].Glyphs, " ")
		} else {
			line = append(line, c.Theme.Sprite(word))
		}
	}
}

// columns measures text. With East Asian widths, the game's own arrows, lines and
// dots would count two, but there they are drawn as ASCII.
func columns(text string) int {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return len(text)
	}
	return uniseg.StringWidth(strings.Map(func(r rune) rune {
		if r == '·' || r == '…' || '←' <= r && r <= '↙' || '─' <= r && r <= '●' {
			return '.'
		}
		return r
	}, text))
}

// Width returns the columns that the line takes.
func (l Line) Width() int {
	width := 0
	for _, span := range l {
		width += columns(span.Glyphs)
	}
	return width
}

// Print draws a line from column x, and returns the column after it.
func (c Canvas) Print(x, y int, line Line) int {
	for _, span := range line {
		for rest, state := span.Glyphs, -1; rest != ""; {
			var cluster string
			var width int
			if len(rest) == 1 || rest[0] < utf8.RuneSelf && rest[1] < utf8.RuneSelf {
				c.Sprite(x, y, theme.Sprite{Glyphs: rest[:1], Ink: span.Ink, Paper: span.Paper, Bold: span.Bold})
				x, rest, state = x+columns(rest[:1]), rest[1:], -1
				continue
			}
			if cluster, rest, width, state = uniseg.FirstGraphemeClusterInString(rest, state); width == 0 {
				continue // a control character, or a mark with nothing to stand on
			}
			c.cluster(x, y, []rune(cluster), span.Ink, span.Paper.Unless(!span.Paper.Valid(), c.Paper(x, y)), span.Bold)
			x += columns(cluster)
		}
	}
	return x
}

// Centre draws a line in the middle of a row.
func (c Canvas) Centre(y int, line Line) { c.Print(max(0, c.Width()-line.Width())/2, y, line) }

// Right draws a line at the end of a row, and returns the column where it starts.
func (c Canvas) Right(y int, line Line) int {
	x := c.Width() - line.Width()
	c.Print(x, y, line)
	return x
}

// Hints returns as many of the marked hints as fit a width, from the first on. On a touch
// screen they become buttons.
func (c Canvas) Hints(width int, hints ...string) Line {
	if c.Touch() {
		hints = c.offer(hints)
	}
	var line Line
	for i, hint := range hints {
		if i > 0 {
			hint = "  " + hint
		}
		longer := Join(line, c.Marked(c.Theme.Colours.Dim, hint))
		if longer.Width() > width {
			break
		}
		line = longer
	}
	return line
}

// Wrap breaks text into lines of at most a width, between words where it can.
func Wrap(text string, width int) []string {
	var lines []string
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && columns(line+" "+word) > width {
			lines, line = append(lines, line), ""
		}
		if line != "" {
			line += " "
		}
		for clusters := uniseg.NewGraphemes(word); clusters.Next(); line += clusters.Str() {
			if line != "" && columns(line)+columns(clusters.Str()) > width {
				lines, line = append(lines, line), ""
			}
		}
	}
	if line != "" {
		lines = append(lines, line)
	}
	return lines
}

// Wrapped breaks a line between words, into lines of at most a width. It keeps a
// sprite whole, and is for the game's own text.
func (l Line) Wrapped(width int) []Line {
	lines, word := []Line{nil}, Line(nil)
	flush := func() {
		last := &lines[len(lines)-1]
		if gap := len(*last) > 0; gap && last.Width()+1+word.Width() > width {
			lines = append(lines, word)
		} else if gap && len(word) > 0 {
			*last = Join(*last, Line{{Glyphs: " "}}, word)
		} else {
			*last = Join(*last, word)
		}
		word = nil
	}
	for _, span := range l {
		if span.Paper.Valid() || span.Bold {
			word = append(word, span)
			continue
		}
		for i, piece := range strings.Split(span.Glyphs, " ") {
			if i > 0 {
				flush()
			}
			if span.Glyphs = piece; piece != "" {
				word = append(word, span)
			}
		}
	}
	flush()
	return lines
}

// Paragraph draws wrapped and centred text from row y, and returns the row after it.
func (c Canvas) Paragraph(y int, ink theme.Colour, text string) int {
	for _, line := range Wrap(text, c.Width()) {
		c.Centre(y, Ink(ink, line))
		y++
	}
	return y
}

// Shorten cuts text to a width, and marks the cut.
func Shorten(text string, width int) string {
	if columns(text) <= width {
		return text
	}
	short := ""
	for clusters := uniseg.NewGraphemes(text); clusters.Next() && columns(short)+columns(clusters.Str()) < width; {
		short += clusters.Str()
	}
	return short + "…"
}
