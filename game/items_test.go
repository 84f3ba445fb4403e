package game

import (
	"image"
	"slices"
	"testing"

	"mythmaze/levelgen"
)

func TestChasersGoRoundAWardOrWaitAtIt(t *testing.T) {
	s := stage(t, holding(levelgen.Ward), "############", "#G.....@...#")
	play(s, "ee1"+wait(40))
	if ward, _ := s.Ward(); s.Outcome() != Playing || s.guardian.at != ward.Tile.Sub(image.Pt(1, 0)) {
		t.Fatalf("the Guardian is at %v, and the ward at %v", s.guardian.at, ward)
	}
	if play(s, wait(30)); s.Outcome() != Caught {
		t.Error("the ward held for ever")
	}

	s = stage(t, holding(levelgen.Ward), "############", "#G.....@...#", "#.########.#", "#..........#")
	if play(s, "ee1"+wait(40)); s.Outcome() != Caught || s.tick < 100 {
		t.Errorf("with a way round: outcome %d on tick %d", s.Outcome(), s.tick)
	}
}

func TestAWardWithNoPassageIsKept(t *testing.T) {
	s := stage(t, holding(levelgen.Ward), "#####", "#...#", "#.@.#", "#...#")
	if play(s, "1") != NoPassage || s.carry.Items[0] != levelgen.Ward {
		t.Error("it was used")
	}
}

func TestALureDrawsTheGuardian(t *testing.T) {
	s := stage(t, holding(levelgen.Lure), "##############", "#G....@......#")
	if play(s, "1eeeee"+wait(40)); s.Outcome() != Playing || s.guardian.at != image.Pt(6, 1) {
		t.Errorf("the Guardian is at %v", s.guardian.at)
	}
}

func TestAnHourglassEndsAChase(t *testing.T) {
	s := stage(t, holding(levelgen.Hourglass), "########", "#G....@#")
	if !Step(s, FirstItem).Has(GuardianSlept) || s.TicksLeft() != s.stakes.HourglassSeconds*TicksPerSecond-1 || s.tally.Survived != 1 {
		t.Errorf("%d ticks left, %+v", s.TicksLeft(), s.tally)
	}
}

func TestAThreadLeadsToTheNearestKeyForAWhile(t *testing.T) {
	s := Start(start(t, levelgen.Code{Seed: 1}).level, holding(levelgen.Thread))
	play(s, "1")
	thread := s.Thread()
	if len(thread) == 0 || thread[0] != s.player || !slices.Contains(s.keysLeft, s.level.PlaceAt(thread[len(thread)-1])) {
		t.Fatalf("the thread is %v", thread)
	}
	if play(s, wait(125)); s.Thread() != nil {
		t.Error("it never ends")
	}
}

func TestFullHandsLeaveAnItemButTakeGold(t *testing.T) {
	s := stage(t, holding(levelgen.Lure, levelgen.Lure, levelgen.Lure), "#####", "#@..#")
	s.finds = []levelgen.Find{{Item: levelgen.Gold, Place: s.level.PlaceAt(image.Pt(2, 1))}, {Item: levelgen.Ward, Place: s.level.PlaceAt(image.Pt(3, 1))}}
	if events := play(s, "ee"); events != Moved|TookGold|HandsFull || len(s.finds) != 1 || s.carry.Score != 50 {
		t.Errorf("events %b, score %d", events, s.carry.Score)
	}
	if play(s, "2we"); s.carry.Items[1] != levelgen.Ward {
		t.Errorf("holding %v", s.carry.Items)
	}
}

func TestAnAltarTradesSecondsForTheMapOnce(t *testing.T) {
	s := start(t, levelgen.Code{Seed: 1, Difficulty: levelgen.Medium})
	walk(s, s.level.Altars[0])
	before := s.wakesAt
	if turn(s, Use) != Prayed || turn(s, Use) != 0 || before-s.wakesAt != s.AltarPrice()*TicksPerSecond || !s.Seen(s.level.Exit) {
		t.Errorf("it took %d ticks", before-s.wakesAt)
	}
}

func TestEveryBoonChangesSomething(t *testing.T) {
	level := start(t, levelgen.Code{Seed: 1, Difficulty: levelgen.Medium}).level
	afterAKey := func(s *State) *State { walk(s, level.Keys[0]); return s }
	for boon, measure := range map[levelgen.Boon]func(*State) int{
		levelgen.Beacon:  (*State).TorchRadius,
		levelgen.Satchel: (*State).Slots,
		levelgen.Chronos: func(s *State) int { return afterAKey(s).TicksLeft() },
		levelgen.Ariadne: func(s *State) int { return len(afterAKey(s).Thread()) },
		levelgen.Hubris:  func(s *State) int { clearLevel(s); return s.carry.Score },
		levelgen.Midas:   func(s *State) int { walk(s, level.Finds[0].Place); return s.carry.Score + s.TicksLeft() },
		levelgen.Oracle:  func(s *State) int { return map[bool]int{true: 1}[s.Seen(level.Keys[2])] },
		levelgen.Sandals: func(s *State) int {
			for steps, tick := afterAKey(s).tally.Steps, 0; ; tick++ {
				if Step(s, []Command{East, West}[s.tally.Steps%2]); tick == 100 {
					return s.tally.Steps - steps
				}
			}
		},
		levelgen.Aegis: func(s *State) int {
			s = stage(t, s.carry, "#########", "#s...@.z#")
			play(s, ".")
			return -lost(s)
		},
		levelgen.Stealth: func(s *State) int {
			s = stage(t, s.carry, "#####", "#...#", "#.h...@", "#...#")
			play(s, ".")
			return -alerts(s)
		},
	} {
		if without, with := measure(Start(level, Carry{})), measure(Start(level, Carry{Boons: []levelgen.Boon{boon}})); with <= without {
			t.Errorf("%s: %d with it, and %d without", boon, with, without)
		}
	}
}

func TestOneBoonIsChosenOnceALevelIsCleared(t *testing.T) {
	s := start(t, levelgen.Code{Seed: 1})
	Step(s, FirstBoon)
	clearLevel(s)
	Step(s, FirstBoon+1)
	Step(s, FirstBoon+2)
	if !slices.Equal(s.carry.Boons, s.level.Offers[1:2]) {
		t.Errorf("holding %v of %v", s.carry.Boons, s.level.Offers)
	}
}
