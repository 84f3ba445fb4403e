package play

import (
	"fmt"
	"image"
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

func (s *mapScene) Advance() time.Time {
	s.play.view.Settle() // effects are not drawn here, and so would never end
	return s.play.Advance()
}

func (s *mapScene) Interrupt() { s.play.Interrupt() }

func (s *mapScene) Press(press keys.Press) {
	level := s.play.state.Level()
	way, isWay := press.Action.Way()
	switch {
	case press.Key() == tcell.KeyTab:
		s.chart.Floor = (s.chart.Floor + 1) % len(level.Floors)
	case press.Action == keys.Use:
		s.chart.Scale = 1 - s.chart.Scale
	case isWay && s.chart.Scale == 1:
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
	if s.chart.Scale == 1 {
		hints = append(hints, "<←↑↓→> pan")
	}
	heading := "Map"
	if len(s.play.state.Level().Floors) > 1 {
		hints = append(hints, "<Tab> next floor")
		heading = fmt.Sprintf("Map of floor %d", s.chart.Floor+1)
	}
	const legendWidth = 18
	body := s.play.view.DrawBars(c, hints...)
	body.Fill(c.Theme.Colours.Panel)
	s.play.view.DrawChart(body.Part(legendWidth, 0, body.Width()-legendWidth-1, body.Height()), s.chart)
	body.Print(1, 1, canvas.Bold(c.Theme.Colours.Accent, heading))
	s.play.view.DrawLegend(body.Part(1, 3, legendWidth-2, body.Height()-3))
}
