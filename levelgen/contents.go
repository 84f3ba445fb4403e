package levelgen

// An Item is something to pick up. Package game says what each one does.
type Item uint8

// The items. Gold is scored, and the others are carried.
const (
	NoItem Item = iota
	Hourglass
	Thread
	Lure
	Ward
	Gold
)

// A Species is a kind of creature.
type Species uint8

// The species, in the order in which they arrive from level 2 on.
const (
	Sentinel Species = iota
	Hound
	Harpy
)

// A Boon is a lasting gift, chosen between levels.
type Boon uint8

// The boons.
const (
	Beacon Boon = iota
	Sandals
	Chronos
	Stealth
	Aegis
	Satchel
	Oracle
	Midas
	Ariadne
	Hubris
)

var (
	itemNames    = []string{NoItem: "nothing", Hourglass: "hourglass", Thread: "thread", Lure: "lure", Ward: "ward", Gold: "gold"}
	speciesNames = []string{Sentinel: "sentinel", Hound: "hound", Harpy: "harpy"}
	boonNames    = []string{
		Beacon: "beacon", Sandals: "sandals", Chronos: "chronos", Stealth: "stealth", Aegis: "aegis",
		Satchel: "satchel", Oracle: "oracle", Midas: "midas", Ariadne: "ariadne", Hubris: "hubris",
	}
)

func (i Item) String() string    { return nameOf(i, itemNames) }
func (s Species) String() string { return nameOf(s, speciesNames) }
func (b Boon) String() string    { return nameOf(b, boonNames) }

// A Find is an item where it lies.
type Find struct {
	Item  Item
	Place Place
}

// A Lair is where a creature, or a pack of hounds, begins.
type Lair struct {
	Species Species
	// Place is the heart of a room of type [Monsters].
	Place Place
	// Beat is the far end of a sentinel's patrol: another heart on the same floor.
	Beat Place
}
