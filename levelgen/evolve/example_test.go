package evolve_test

import (
	"fmt"

	"mythmaze/levelgen/evolve"
)

func ExampleEvolve() {
	sketch, err := evolve.ParseDrawing("S-T-T---F")
	if err != nil {
		panic(err)
	}
	bounds := evolve.Bounds{Low: 0, High: 8}
	result, err := evolve.Evolve(sketch, evolve.Settings{Seed: 1, Population: 50, Iterations: 100, Bounds: bounds})
	if err != nil {
		panic(err)
	}
	fmt.Printf("%d edges, fitness %.3f\n", sketch.Route(), sketch.Fitness(bounds))
	fmt.Printf("%d edges, fitness %.3f\n", result.Best.Route(), result.Best.Fitness(bounds))
	// Output:
	// 3 edges, fitness 0.838
	// 4 edges, fitness 0.989
}
