package game

import (
	"image"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mythmaze/ai/waypoint"
	"mythmaze/levelgen"
)

// stage draws a map over the corner of a level: # is rock, @ the player, G a
// hunting Guardian, h a pack, v a harpy, and s a sentinel that walks to z.
func stage(t *testing.T, carry Carry, rows ...string) *State {
	t.Helper()
	s := Start(start(t, levelgen.Code{Seed: 1}).level, carry)
	s.finds, s.wakesAt = nil, 1000*TicksPerSecond
	marks := map[byte]image.Point{}
	for i := range s.level.Size.X * s.level.Size.Y {
		p := image.Pt(i%s.level.Size.X, i/s.level.Size.X)
		drawn := p.Y < len(rows) && p.X < len(rows[p.Y])
		if s.grid.SetOpen(p, drawn && rows[p.Y][p.X] != '#'); drawn {
			marks[rows[p.Y][p.X]] = p
		}
	}
	s.ground.ways = s.grid
	s.player, s.chase, s.keysLeft = marks['@'], newChase(s.grid), []levelgen.Place{{}}
	s.sight.look(s.player, s.TorchRadius())
	if p, ok := marks['G']; ok {
		s.guardian, s.wakesAt = guardian{awake: true, at: p}, 0
	}
	if p, ok := marks['h']; ok {
		s.creatures = newPack(s, p)
	}
	if p, ok := marks['v']; ok {
		s.creatures = append(s.creatures, &harpy{perch: p, at: p})
	}
	if p, ok := marks['s']; ok {
		s.creatures = append(s.creatures, newSentinel(s, waypoint.New(s.grid), p, marks['z']))
	}
	return s
}

// play takes a turn for each letter: n, e, s or w, a digit for an item, or a dot.
func play(s *State, script string) (events Events) {
	for _, c := range script {
		command := Command(max(0, strings.IndexRune(".nesw", c)))
		if '1' <= c && c <= '6' {
			command = FirstItem + Command(c-'1')
		}
		events |= turn(s, command)
	}
	return events
}

func wait(turns int) string { return strings.Repeat(".", turns) }

func lost(s *State) int { return 1000 - s.wakesAt/TicksPerSecond }

func holding(items ...levelgen.Item) (c Carry) {
	copy(c.Items[:], items)
	return c
}

func alerts(s *State) (n int) {
	for c := range s.Creatures() {
		if c.Alert {
			n++
		}
	}
	return n
}

func TestASentinelsGazeCostsSecondsAndRousesTheHounds(t *testing.T) {
	s := stage(t, Carry{},
		"##################",
		"#s......@.z###...#",
		"#########......h.#",
		"##############...#",
	)
	if events := play(s, wait(5)); events != 0 {
		t.Fatalf("seen from afar: %b", events)
	}
	if !play(s, wait(5)).Has(Spotted) || lost(s) != s.stakes.HitSeconds || alerts(s) != 3 {
		t.Errorf("%d seconds lost, and %d creatures alert", lost(s), alerts(s))
	}
}

func TestASentinelCanBePassedWhileItBlinks(t *testing.T) {
	s := stage(t, Carry{}, "######################", "#s..............@..z.#")
	for alerts(s) > 0 {
		Step(s, Nothing)
	}
	if events := play(s, strings.Repeat("w", 14)); events != Moved || s.player.X != 2 {
		t.Errorf("events %b, at %v", events, s.player)
	}
}

func TestHoundsBiteOnceAndGoHome(t *testing.T) {
	kennel := func() *State {
		return stage(t, Carry{}, "#####", "#...#", "#.h...@"+wait(30), "#...#")
	}
	s := kennel()
	before := slices.Collect(s.Creatures())
	if events := play(s, wait(20)); !events.Has(HoundsWoke) || !events.Has(Bitten) || lost(s) != s.stakes.HitSeconds {
		t.Fatalf("events %b, %d seconds lost", events, lost(s))
	}
	play(s, strings.Repeat("e", 20)+wait(30))
	for i, c := range slices.Collect(s.Creatures()) {
		if c.Place != before[i].Place || c.Alert {
			t.Errorf("a hound is %+v", c)
		}
	}

	s = kennel()
	s.rules = new(*s.rules)
	s.rules.Hound.ChaseTicks = 100 // the corridor is short
	if events := play(s, strings.Repeat("e", 30)+wait(50)); !events.Has(HoundsWoke) || events.Has(Bitten) || alerts(s) != 0 {
		t.Errorf("a runner: events %b, %d hounds still alert", events, alerts(s))
	}
}

func TestAHarpyShowsItsLineAndTakesAnItemToItsPerch(t *testing.T) {
	roost := func(carry Carry) *State { return stage(t, carry, "#########", "#v.....@#", "#.......#", "#.......#") }
	s := roost(holding(levelgen.Lure))
	if !play(s, ".").Has(HarpyShrieked) || !slices.Contains(s.creatures[0].describe(s).Threat, s.player) {
		t.Fatal("no wind-up, or no line")
	}
	if !play(s, wait(20)).Has(Snatched) || s.carry.Items[0] != levelgen.NoItem || lost(s) != 0 {
		t.Fatal("the item was not snatched")
	}
	if play(s, "swwwwww"); s.carry.Items[0] != levelgen.Lure {
		t.Error("the item cannot be fetched back")
	}
	if s = roost(Carry{}); !play(s, wait(20)).Has(Struck) || lost(s) != s.stakes.HitSeconds {
		t.Error("empty hands cost no seconds")
	}
	if s = roost(Carry{}); play(s, wait(7)+"ss"+wait(10)).Has(Struck) {
		t.Error("stepping off the line is no dodge")
	}
}

func TestCreaturesArriveOneKindALevelAndFarFromThePlayer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyStart(t)
		for c := range s.Creatures() {
			if steps := s.stepsToPlayer(s.level.GridPoint(c.Place)); int(c.Species) > s.level.Code.Depth-2 || steps < 15 {
				t.Fatalf("%s: a %s, %d steps away", s.level.Code, c.Species, steps)
			}
		}
		for _, c := range s.creatures {
			if n, ok := c.(*sentinel); ok {
				for i, p := range n.beat {
					if d := p.Sub(n.beat[(i+1)%len(n.beat)]); !s.grid.Open(p) || d.X*d.X+d.Y*d.Y > 1 {
						t.Fatalf("%s: a beat jumps, or enters rock, at %v", s.level.Code, p)
					}
				}
			}
		}
		if play(s, wait(20)); s.tally.Hits > 0 {
			t.Fatalf("%s: hit in the first two seconds", s.level.Code)
		}
	})
}
