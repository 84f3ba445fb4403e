package view

import (
	"image"
	"slices"
	"testing"
	"time"

	"mythmaze/ai"
	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/frame"
	"mythmaze/ui/internal/theme"
)

func TestZoomNeverCutsOffTheTorchlight(t *testing.T) {
	level, err := levelgen.Generate(levelgen.Code{Version: 1, Difficulty: levelgen.Hard, Seed: 7, Depth: 2})
	if err != nil {
		t.Fatal(err)
	}
	torch := theme.For(theme.Palette{Colours: 256, Unicode: true}, "torch")
	for _, c := range []struct {
		size   image.Point
		boons  []levelgen.Boon
		pixels int
	}{{image.Pt(120, 38), nil, 4}, {image.Pt(200, 56), nil, 6}, {image.Pt(260, 72), nil, 8}, {image.Pt(200, 56), []levelgen.Boon{levelgen.Beacon}, 4}, {image.Pt(100, 30), nil, 0}} {
		s := game.Start(level, game.Carry{Boons: c.boons})
		v, field, now := New(s), ai.NewFlowField(level.Grid()), time.Unix(0, 0)
		field.Aim(level.GridPoint(level.Exit))
		for range 60 {
			next, _ := field.Next(level.GridPoint(s.Player()))
			for game.Step(s, s.StepTo(next)); !s.Ready(); {
				game.Step(s, game.Nothing)
			}
			screen := canvas.New(&frame.Frame{}, c.size, torch)
			for range 2 { // the second is after the slide
				now = now.Add(slideLength)
				v.Draw(screen, now)
			}
			first, _ := v.PlaceAt(v.camera.area.Min, image.Point{})
			last, _ := v.PlaceAt(v.camera.area.Max.Sub(image.Pt(1, 1)), image.Point{})
			light := image.Rectangle{Min: s.Player().Tile, Max: s.Player().Tile}.Inset(-s.TorchRadius()).Intersect(image.Rectangle{Max: level.Size})
			if v.camera.pixels != c.pixels || c.pixels > 0 && !light.In(image.Rectangle{Min: first.Tile, Max: last.Tile}) {
				t.Fatalf("%v: %d pixels a tile show %v to %v, and the light is %v", c.size, v.camera.pixels, first.Tile, last.Tile, light)
			}
		}
	}
}

func TestAStepSlides(t *testing.T) {
	v, now := &View{slides: map[int]*slide{}}, time.Unix(0, 0)
	walker := thing{id: playerID}
	v.slid(walker, 6, now)
	walker.at.Tile.X++
	var xs []int
	for ms := range 4 {
		xs = append(xs, v.slid(walker, 6, now.Add(time.Duration(30*ms)*time.Millisecond)).X)
	}
	if !slices.Equal(xs, []int{1, 3, 5, 6}) {
		t.Errorf("it was at %v", xs)
	}
}

func TestATorchThatBurnsDownHasAGauge(t *testing.T) {
	for seed, seen := levelgen.Seed(1), map[bool]bool{}; len(seen) < 2; seed++ {
		level, err := levelgen.Generate(levelgen.Code{Version: 2, Seed: seed, Depth: 2})
		if err != nil {
			t.Fatal(err)
		}
		s := game.Start(level, game.Carry{})
		for range 3 * game.TicksPerSecond {
			game.Step(s, game.Nothing)
		}
		v, dims := New(s), s.TorchRadius() == s.FullTorchRadius()-2
		v.Draw(canvas.New(&frame.Frame{}, image.Pt(80, 24), theme.For(theme.Palette{Colours: 256, Unicode: true}, "torch")), time.Unix(0, 0))
		if seen[dims] = true; slices.Contains(v.facts(), [2]string{"Torch", "━━━━━━╌╌"}) != dims {
			t.Fatalf("%s: %v", level.Omen.Name, v.facts())
		}
		if seed > 100 {
			t.Fatal("no torch burns down")
		}
	}
}

func TestAHarpyDoesNotHideTheKeyThatItSitsOn(t *testing.T) {
	torch := theme.For(theme.Palette{Colours: 256, Unicode: true}, "torch")
	for seed := range levelgen.Seed(50) {
		level, err := levelgen.Generate(levelgen.Code{Version: 2, Seed: seed, Depth: 4})
		if err != nil {
			t.Fatal(err)
		}
		for _, thing := range New(game.Start(level, game.Carry{})).things(true) {
			if thing.name == "harpy" && slices.Contains(level.Keys, thing.at) {
				if glyphs := thing.sprite(torch).Glyphs; glyphs != "^╖" {
					t.Errorf("%s shows %q", level.Code, glyphs)
				}
				return
			}
		}
	}
	t.Error("no harpy sits on a key")
}
