package levelgen_test

import (
	"fmt"
	"log"

	"mythmaze/ai"
	"mythmaze/levelgen"
)

func ExampleGenerate() {
	level, err := levelgen.Generate(levelgen.Code{
		Version:    1,
		Difficulty: levelgen.Medium,
		Layout:     levelgen.BSP,
		Maze:       levelgen.Maze3D,
		Seed:       1,
		Depth:      1,
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(level.Floors), "floors of", level.Size, "with", len(level.Keys), "keys")

	// The grid holds all floors and their teleporters, so a search crosses them.
	field := ai.NewFlowField(level.Grid())
	field.Aim(level.GridPoint(level.Exit))
	_, reachable := field.Distance(level.GridPoint(level.Start))
	fmt.Println("a way to the exit:", reachable)
	// Output:
	// 2 floors of (81,81) with 4 keys
	// a way to the exit: true
}

func ExampleParseCode() {
	code, err := levelgen.ParseCode("“1sv84 yd2vy pasmk”.")
	fmt.Println(code, code.Difficulty, code.Seed, err)

	_, err = levelgen.ParseCode("1SV84-YD2VY-PASKM")
	fmt.Println(err)
	// Output:
	// 1SV84-YD2VY-PASMK hard 7 <nil>
	// the code has a typo: a character is wrong, or two are swapped
}
