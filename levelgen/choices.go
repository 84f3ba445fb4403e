package levelgen

import (
	"fmt"
	"slices"
	"strings"
)

// Difficulty sets the size of a level, its keys and the slack of its timer.
type Difficulty uint8

// The difficulties. Their numbers are part of the share code.
const (
	Easy Difficulty = iota
	Medium
	Hard
)

// Layout is a method of laying out rooms and corridors.
type Layout uint8

// The layouts. Their numbers are part of the share code.
const (
	Mixed   Layout = iota // another method on each level
	BSP                   // binary space partitioning
	Rooms                 // random room placement with random point connect
	Evolved               // a mission graph, from a grammar and a genetic algorithm
)

// Maze says whether a level is one floor or several.
type Maze uint8

// The maze types. Their numbers are part of the share code.
const (
	Maze2D Maze = iota // one floor
	Maze3D             // several floors, joined by teleporters
)

// A RoomType says what a room is for.
type RoomType uint8

// The types of room.
const (
	Plain RoomType = iota
	Treasure
	Monsters
	Altar
)

var (
	roomTypeNames   = []string{Plain: "plain", Treasure: "treasure", Monsters: "monsters", Altar: "altar"}
	difficultyNames = []string{Easy: "easy", Medium: "medium", Hard: "hard"}
	layoutNames     = []string{Mixed: "mixed", BSP: "bsp", Rooms: "rooms", Evolved: "evolved"}
	mazeNames       = []string{Maze2D: "2d", Maze3D: "3d"}
)

func (d Difficulty) String() string { return nameOf(d, difficultyNames) }
func (l Layout) String() string     { return nameOf(l, layoutNames) }
func (r RoomType) String() string   { return nameOf(r, roomTypeNames) }
func (m Maze) String() string       { return nameOf(m, mazeNames) }

// ParseDifficulty reads a name that [Difficulty.String] gives, in any case.
func ParseDifficulty(name string) (Difficulty, error) {
	return choiceNamed[Difficulty](name, difficultyNames)
}

// ParseLayout reads a name that [Layout.String] gives, in any case.
func ParseLayout(name string) (Layout, error) { return choiceNamed[Layout](name, layoutNames) }

// ParseMaze reads a name that [Maze.String] gives, in any case.
func ParseMaze(name string) (Maze, error) { return choiceNamed[Maze](name, mazeNames) }

func nameOf[T ~uint8](choice T, names []string) string {
	if int(choice) >= len(names) {
		return fmt.Sprintf("unknown(%d)", uint8(choice))
	}
	return names[choice]
}

func choiceNamed[T ~uint8](name string, names []string) (T, error) {
	i := slices.Index(names, strings.ToLower(strings.TrimSpace(name)))
	if i < 0 {
		last := len(names) - 1
		return 0, fmt.Errorf("choose %s or %s", strings.Join(names[:last], ", "), names[last])
	}
	return T(i), nil
}
