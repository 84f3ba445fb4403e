package play

import (
	"fmt"
	"image"
	"slices"
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/keys"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/view"
)

const panTiles = 8

// The mapScene shows all that has been seen. The clock runs on: reading the map
// costs time, like everything else.
type mapScene struct {
	stage *stage.Stage
	play  *level
	chart view.Chart
}

func newMap(p *level) *mapScene {
	player := p.state.Player()
	return &mapScene{stage: p.stage, play: p, chart: view.Chart{Floor: player.Floor, Centre: player.Tile}}
}

func (s *mapScene) Advance() (wake time.Time, changed bool) {
	s.play.view.Settle() // effects are not drawn here, and so would never end
	wake, changed = s.play.Advance()
	s.play.owed = false
	return wake, changed
}

func (s *mapScene) Interrupt() { s.play.Interrupt() }

func (s *mapScene) Press(press keys.Press) {
	level := s.play.state.Level()
	way, isWay := press.Action.Way()
	switch {
	case press.Key() == tcell.KeyTab:
		s.chart.Floor = (s.chart.Floor + 1) % len(level.Floors)
	case press.Action == keys.Use:
		s.chart.Near = !s.chart.Near
	case isWay && s.chart.Near:
		if centre := s.chart.Centre.Add(way.Mul(panTiles)); centre.In(image.Rectangle{Max: level.Size}) {
			s.chart.Centre = centre
		}
	case press.Action == keys.Map || press.Escape() || press.Enter():
		s.stage.Pop()
	case press.Action != keys.None: // moving on closes the map
		s.stage.Pop()
		s.play.Press(press)
	}
}

func (s *mapScene) Draw(c canvas.Canvas) {
	hints := []string{"<map> close", "<use> zoom"}
	if c.Touch() { // so that the button which opened it closes it
		slices.Reverse(hints)
	}
	if s.chart.Near {
		hints = append(hints, "<←↑↓→> pan")
	}
	heading := "Map"
	if len(s.play.state.Level().Floors) > 1 {
		hints = append(hints, "<Tab> next floor")
		heading = fmt.Sprintf("Map of floor %d", s.chart.Floor+1)
	}
	v := s.play.view
	c.Zoomed = s.play.zoomed
	body, legendWidth := v.DrawBars(c, hints...), 0
	if c.Width() >= 70 {
		legendWidth = 16 + 6*stage.Bit(c.Zoomed && !c.Fine())
		legend := body.Part(0, 0, legendWidth, body.Height())
		legend.Fill(c.Theme.Colours.Panel)
		v.DrawLegend(legend.Part(1, 3, legendWidth-1, body.Height()-3))
	}
	v.DrawChart(body.Part(legendWidth, 0, body.Width()-legendWidth, body.Height()), s.chart)
	body.Print(1, stage.Bit(legendWidth > 0), canvas.Bold(c.Theme.Colours.Accent, heading))
}
