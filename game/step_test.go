package game

import (
	"flag"
	"image"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"mythmaze/ai"
	"mythmaze/levelgen"
)

func TestMain(m *testing.M) {
	if os.Getenv("RAPID_SEED") == "" {
		_ = flag.Set("rapid.seed", "1")
	}
	m.Run()
}

func start(t rapid.TB, code levelgen.Code) *State {
	t.Helper()
	code.Version, code.Depth = levelgen.NewestVersion, max(code.Depth, 1)
	level, err := levelgen.Generate(code)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return Start(level, Carry{})
}

func anyStart(t *rapid.T) *State {
	return start(t, levelgen.Code{
		Difficulty: levelgen.Difficulty(rapid.IntRange(0, 2).Draw(t, "difficulty")),
		Maze:       levelgen.Maze(rapid.IntRange(0, 1).Draw(t, "maze")),
		Seed:       levelgen.Seed(rapid.Uint32().Draw(t, "seed")),
		Depth:      rapid.IntRange(1, 20).Draw(t, "depth"),
	})
}

func commandTo(s *State, next image.Point) Command {
	if command := Toward(next.Sub(s.player)); command != Nothing {
		return command
	}
	return Use
}

// walk takes the player to goal by a shortest way, a turn a step.
func walk(s *State, goal levelgen.Place) (events Events) {
	field := ai.NewFlowField(s.grid)
	field.Aim(s.level.GridPoint(goal))
	for next, ok := field.Next(s.player); ok && s.outcome == Playing; next, ok = field.Next(s.player) {
		events |= Turn(s, commandTo(s, next))
	}
	return events
}

// bestOrder returns the keys in the order of a par walk.
func bestOrder(level *levelgen.Level) []levelgen.Place {
	fields := map[levelgen.Place]*ai.FlowField{}
	for _, key := range level.Keys {
		fields[key] = ai.NewFlowField(level.Grid())
		fields[key].Aim(level.GridPoint(key))
	}
	steps := func(key, other levelgen.Place) int {
		d, _ := fields[key].Distance(level.GridPoint(other))
		return d
	}
	var search func(route []levelgen.Place, walked int) []levelgen.Place
	search = func(route []levelgen.Place, walked int) []levelgen.Place {
		last := route[len(route)-1]
		if len(route) > len(level.Keys) && walked+steps(last, level.Exit) == level.Par {
			return route[1:]
		}
		for _, key := range level.Keys {
			if !slices.Contains(route, key) {
				if found := search(append(route, key), walked+steps(key, last)); found != nil {
					return found
				}
			}
		}
		return nil
	}
	return search([]levelgen.Place{level.Start}, 0)
}

func clearLevel(s *State) Events {
	var events Events
	for _, key := range bestOrder(s.level) {
		events |= walk(s, key)
	}
	return events | walk(s, s.level.Exit)
}

func TestAParWalkClearsEveryLevelBeforeTheGuardianWakes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyStart(t)
		events := clearLevel(s)
		depth := s.level.Code.Depth
		if s.Outcome() != Cleared || s.Steps() != s.level.Par || events.Has(GuardianWoke) {
			t.Fatalf("%s: outcome %d after %d steps, par %d", s.level.Code, s.Outcome(), s.Steps(), s.level.Par)
		}
		if s.Won() != (depth == 7) || s.Carry().Score != 100*depth+1000 {
			t.Fatalf("%s: won %t with %d points at depth %d", s.level.Code, s.Won(), s.Carry().Score, depth)
		}
	})
}

func TestTheExitIsOnlyFloorUntilAllKeysAreHeld(t *testing.T) {
	s := start(t, levelgen.Code{Seed: 1})
	walk(s, s.level.Exit)
	if s.Player() != s.level.Exit || s.Outcome() != Playing || len(s.KeysLeft()) == 0 {
		t.Errorf("at %v with outcome %d and %d keys left", s.Player(), s.Outcome(), len(s.KeysLeft()))
	}
}

func TestNoStreamOfCommandsBeatsTenStepsASecond(t *testing.T) {
	s := start(t, levelgen.Code{Seed: 1})
	for range 3 * TicksPerSecond {
		Step(s, []Command{East, West}[s.Steps()%2])
	}
	if s.Steps() != 30 {
		t.Errorf("%d steps in three seconds", s.Steps())
	}
}

func TestRandomCommandsBreakNoRuleAndReplayAlike(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyStart(t)
		twin := Start(s.level, Carry{})
		s.tick = s.TicksLeft() - 100
		twin.tick = s.tick
		for _, command := range rapid.SliceOfN(rapid.Uint8Max(8), 40, 80).Draw(t, "commands") {
			for range 17 {
				if Step(s, Command(command)) != Step(twin, Command(command)) {
					t.Fatalf("%s: twins part on tick %d", s.level.Code, s.tick)
				}
			}
			guardian, awake := s.Guardian()
			if !s.level.Open(s.Player()) || awake && !s.level.Open(guardian.Place) {
				t.Fatalf("%s: somebody stands in rock", s.level.Code)
			}
			if other, _ := twin.Guardian(); other != guardian || twin.Player() != s.Player() {
				t.Fatalf("%s: twins differ on tick %d", s.level.Code, s.tick)
			}
		}
	})
}

func TestWhatTheTorchShowedIsRemembered(t *testing.T) {
	s := start(t, levelgen.Code{Seed: 1, Maze: levelgen.Maze3D})
	first, exit := s.Player(), s.level.Exit
	if !s.Visible(first) || s.Seen(exit) || s.Seen(levelgen.Place{Floor: 9}) {
		t.Fatal("at the start, the wrong tiles are known")
	}
	walk(s, exit)
	if s.Visible(first) || !s.Seen(first) || !s.Visible(exit) {
		t.Error("at the exit, the start should be remembered but out of sight")
	}
}

func TestFollowingTheCompassClearsTheLevel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyStart(t)
		for range 20 {
			s.tick, s.readyAt = 0, 0 // this is about the way, not the time
			goal := s.Compass()
			if goal.Floor != s.Player().Floor {
				t.Fatalf("%s: the compass points off the floor", s.level.Code)
			}
			walk(s, goal)
			if _, ok := s.Teleporter(goal); ok {
				Turn(s, Use)
			}
		}
		if s.Outcome() != Cleared {
			t.Fatalf("%s: still at %v with %d keys left", s.level.Code, s.Player(), len(s.KeysLeft()))
		}
	})
}
