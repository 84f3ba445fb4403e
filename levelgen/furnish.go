package levelgen

import (
	"image"
	"math"
	"slices"

	"mythmaze/ai"
	"mythmaze/levelgen/internal/dice"
)

// A furnisher gives rooms their purposes, and fills them. Each floor gets the
// same number of each, whatever its layout, so that no layout is the easy one.
// An evolved floor has more typed rooms than that, and the rest stand empty.
type furnisher struct {
	*generator
	level *Level
	field *ai.FlowField
	sites []*site
}

// A site is a room that is still to be furnished.
type site struct {
	Place
	room      *Room
	holdsKey  bool
	fromStart int // steps
	detour    int // the steps that a visit adds to the par walk
}

func (g *generator) furnish(level *Level, field *ai.FlowField, tour []Place) {
	f := &furnisher{generator: g, level: level, field: field}
	f.survey(tour)
	rooms, items, creatures := g.dice(streamRooms, 0), g.dice(streamItems, 0), g.dice(streamCreatures, 0)
	rules := g.rules.Furnishing
	anyItem := func() Item { return Thread + Item(items.Weighted(rules.ItemWeights...)) }

	for floor := range level.Floors {
		f.hideHourglass(rooms, floor)
		for range g.difficulty.Treasures - 1 {
			if s := f.claim(rooms, floor, Treasure, func(s *site) bool { return !s.holdsKey }); s != nil {
				f.heap(s.Place, anyItem())
			}
		}
		for n := range g.difficulty.Lairs + min(g.code.Depth, rules.LastNewLair)/rules.LevelsPerLair {
			// Every other lair guards a key, if it can, and the rest an item.
			far := func(s *site) bool { return s.fromStart >= rules.LairSteps }
			s := f.claim(rooms, floor, Monsters, func(s *site) bool { return far(s) && s.holdsKey == (n%2 == 0) })
			if s == nil {
				s = f.claim(rooms, floor, Monsters, far)
			}
			if s != nil && !s.holdsKey {
				level.Finds = append(level.Finds, Find{anyItem(), s.Place})
			}
			if s != nil && g.code.Depth > 1 {
				f.settle(creatures, s.Place, n)
			}
		}
		for range g.difficulty.Altars {
			if s := f.claim(rooms, floor, Altar, func(s *site) bool { return !s.holdsKey }); s != nil {
				level.Altars = append(level.Altars, s.Place)
			}
		}
	}
	level.Offers = g.offers()
}

// survey lists the rooms that hold no start, exit or teleporter.
func (f *furnisher) survey(tour []Place) {
	level := f.level
	for i, floor := range level.Floors {
		for n, room := range floor.Rooms {
			place := Place{i, room.Heart}
			if _, linked := level.grid.Linked(level.GridPoint(place)); !linked && place != level.Start && place != level.Exit {
				f.sites = append(f.sites, &site{Place: place, room: &floor.Rooms[n], holdsKey: slices.Contains(level.Keys, place), detour: math.MaxInt})
			}
		}
	}
	fromLast := make([]int, len(f.sites))
	for leg, stop := range tour {
		f.field.Aim(level.GridPoint(stop))
		for i, s := range f.sites {
			steps := f.stepsTo(s.Place)
			if leg == 0 {
				s.fromStart = steps
			} else {
				s.detour = min(s.detour, fromLast[i]+steps-f.stepsTo(tour[leg-1]))
			}
			fromLast[i] = steps
		}
	}
}

func (f *furnisher) stepsTo(p Place) int {
	steps, _ := f.field.Distance(f.level.GridPoint(p))
	return steps
}

// claim takes a room of a type that suits, or gives a plain one that type. It
// returns nil if there is none.
func (f *furnisher) claim(d *dice.Dice, floor int, roomType RoomType, suits func(*site) bool) *site {
	choices := slices.DeleteFunc(slices.Clone(f.sites), func(s *site) bool {
		return s.Floor != floor || s.room.Type != roomType && s.room.Type != Plain || !suits(s)
	})
	if len(choices) == 0 {
		return nil
	}
	chosen := dice.Pick(d, choices)
	chosen.room.Type = roomType
	f.sites = slices.DeleteFunc(f.sites, func(s *site) bool { return s == chosen })
	return chosen
}

// hideHourglass puts it off the par walk: in a treasure room if one lies there,
// and else in any room that does.
func (f *furnisher) hideHourglass(d *dice.Dice, floor int) {
	remote := func(s *site) bool { return s.Floor == floor && s.detour >= f.rules.Furnishing.HourglassDetour }
	if s := f.claim(d, floor, Treasure, remote); s != nil {
		f.heap(s.Place, Hourglass)
	} else if i := slices.IndexFunc(f.sites, remote); i >= 0 {
		f.level.Finds = append(f.level.Finds, Find{Hourglass, f.sites[i].Place})
		f.sites = slices.Delete(f.sites, i, i+1)
	}
}

// heap lays an item between two piles of gold. A heart's row is always open.
func (f *furnisher) heap(heart Place, item Item) {
	beside := func(x int) Place { return Place{heart.Floor, heart.Tile.Add(image.Pt(x, 0))} }
	f.level.Finds = append(f.level.Finds, Find{Gold, beside(-1)}, Find{item, heart}, Find{Gold, beside(1)})
}

// settle fills a floor's nth lair. One more species arrives with each level, and
// the newest comes first.
func (f *furnisher) settle(d *dice.Dice, heart Place, n int) {
	arrived := min(f.code.Depth-1, int(Harpy)+1)
	lair := Lair{Species: Species((f.code.Depth - 2 + n) % arrived), Place: heart, Beat: heart}
	if lair.Species == Sentinel {
		f.field.Aim(f.level.GridPoint(heart))
		var ends []Place
		for _, room := range f.level.Floors[heart.Floor].Rooms {
			if end := (Place{heart.Floor, room.Heart}); end != heart && end != f.level.Start {
				ends = append(ends, end)
			}
		}
		slices.SortStableFunc(ends, func(a, b Place) int { return f.stepsTo(a) - f.stepsTo(b) })
		lair.Beat = dice.Pick(d, ends[:min(len(ends), f.rules.Furnishing.BeatRooms)])
	}
	f.level.Lairs = append(f.level.Lairs, lair)
}

// offers deals from one shuffled deck for the whole run, so that a boon comes
// round again only after all the others.
func (g *generator) offers() (offers [3]Boon) {
	deck := Boons(g.code.Version)
	dice.Shuffle(dice.New(uint64(g.code.Seed), g.code.Version, streamBoons), deck)
	for i := range offers {
		offers[i] = deck[(len(offers)*g.code.Depth+i)%len(deck)]
	}
	return offers
}
