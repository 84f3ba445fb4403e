package game

import (
	"image"
	"slices"

	"mythmaze/levelgen"
)

// Slots returns how many items the player can carry.
func (s *State) Slots() int { return s.rules.Items.Slots + s.Rank(levelgen.Satchel) }

// Finds returns what lies on the floor. The slice is valid until the next [Step];
// do not change it.
func (s *State) Finds() []levelgen.Find { return s.finds }

// CanTake reports whether stepping on an item would pick it up.
func (s *State) CanTake(item levelgen.Item) bool {
	return item == levelgen.Gold || slices.Contains(s.carry.Items[:s.Slots()], levelgen.NoItem)
}

func (s *State) stow(item levelgen.Item) {
	if s.CanTake(item) {
		s.carry.Items[slices.Index(s.carry.Items[:], levelgen.NoItem)] = item
	}
}

func (s *State) pickUp() (events Events) {
	here := s.Player()
	s.finds = slices.DeleteFunc(s.finds, func(find levelgen.Find) bool {
		if find.Place != here {
			return false
		}
		switch s.latestItem = find.Item; {
		case find.Item == levelgen.Gold:
			s.takeGold()
			events |= TookGold
		case s.CanTake(find.Item):
			s.stow(find.Item)
			events |= TookItem
		default:
			events |= HandsFull
			return false
		}
		return true
	})
	return events
}

func (s *State) useItem(slot int) (events Events) {
	item, rules := s.carry.Items[slot], s.rules.Items
	switch item {
	case levelgen.Hourglass:
		if s.guardian.awake {
			s.lullGuardian()
			events = GuardianSlept
		} else if s.escape.stirring {
			s.escape.stirring, s.wakesAt, events = false, s.tick, GuardianSlept
		}
		s.gain(s.stakes.HourglassSeconds)
	case levelgen.Thread:
		s.spinThread(rules.ThreadTicks)
	case levelgen.Lure:
		s.chase.lure = charm{s.player, s.tick + rules.LureTicks}
	case levelgen.Ward:
		passage, ok := s.lastPassage()
		if !ok {
			return NoPassage
		}
		s.chase.seal(charm{passage, s.tick + rules.WardTicks})
	default:
		return 0
	}
	s.carry.Items[slot], s.latestItem = levelgen.NoItem, item
	return events | UsedItem
}

// lastPassage returns the tile between two walls that the player came through
// last, or else stands in.
func (s *State) lastPassage() (image.Point, bool) {
	for _, p := range slices.Backward(s.trail) {
		if s.isPassage(p) && s.level.PlaceAt(p).Floor == s.Player().Floor {
			return p, true
		}
	}
	return s.player, s.isPassage(s.player)
}

func (s *State) isPassage(p image.Point) bool {
	rock := func(way Command) bool { return !s.grid.Open(p.Add(offsets[way])) }
	return (rock(North) && rock(South) || rock(East) && rock(West)) && !s.guardian.stands(p)
}
