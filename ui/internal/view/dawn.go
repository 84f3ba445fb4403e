package view

import (
	"image"
	"math"
	"time"

	"mythmaze/ui/internal/art"
	"mythmaze/ui/internal/canvas"
)

// DawnLength is how long the sun takes to rise.
const DawnLength = 3 * time.Second

// DrawDawn fills the canvas with the sunrise that ends a run, so long after it began:
// hills, the mouth of the maze, and the player walking out of it.
func DrawDawn(c canvas.Canvas, elapsed time.Duration) {
	t := c.Theme
	if t.Plain {
		for y, row := range []string{`\   |   /`, `  .---.  `, `-- /     \ --`, `____/\____/_______\___@____/\____`} {
			c.Centre(c.Height()-4+y, canvas.Bold(t.Colours.Accent, row))
		}
		return
	}
	const shades = 12 // of the morning, to keep the number of colours down
	risen := min(shades, int(shades*elapsed/DawnLength))
	var sheet art.Sheet
	size := c.Resolution()
	sheet.Reset(size, t.Colours.Void)
	sky, horizon, radius := t.Colours.Dawn, size.Y*3/4, max(3, size.Y/6)
	sun := image.Pt(size.X*3/5, horizon+radius-2*radius*risen/shades)
	hill := func(x int, phase, height float64) int {
		u := 9 * float64(x) / float64(size.X)
		return int(height * float64(size.Y) * (1 + 0.6*math.Sin(u+phase) + 0.4*math.Sin(2.3*u+2*phase)))
	}
	ground := func(x int) int { return size.Y - 1 - hill(x, 4, 0.04) }
	for i := range sheet.Pixels {
		p := image.Pt(i%size.X, i/size.X)
		band := min(len(sky)-1, max(0, (2*p.Y+(p.X+p.Y)%2)*len(sky)/(2*horizon)))
		colour := sky[band].Mix(t.Colours.Void, 70-70*risen/shades)
		switch d := distance(p, sun); {
		case p.Y >= ground(p.X):
			colour = t.Inks['k'].Mix(t.Inks['G'], 3*risen)
		case p.Y >= horizon+size.Y/12-hill(p.X, 1, 0.07):
			colour = t.Inks['k'].Mix(t.Inks['P'], 10+3*risen)
		case d <= float64(radius):
			colour = t.Inks['w'].Mix(t.Inks['y'], 40)
		case d <= 1.5*float64(radius):
			colour = colour.Mix(t.Inks['y'], 35)
		case band < 2 && scatter(p) == 0 && scatter(p.Mul(3)) < 8:
			colour = colour.Mix(t.Inks['w'], 80-5*risen)
		}
		sheet.Pixels[i] = colour
	}
	stand := func(name string, x int) {
		picture := art.Icon(name, size.Y >= 40)
		sheet.Paint(picture, image.Pt(x, ground(x+picture.Size().X/2)-picture.Size().Y+1), art.Brush{Palette: t.Inks})
	}
	stand("gate", size.X/8)
	stand(either(risen%2 == 0, "player", "flicker"), size.X/8+4+size.X/4*risen/shades)
	sheet.Show(c)
}
