package export

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"mythmaze/game"
	"mythmaze/game/replay"
)

type jsonTally struct {
	Depth        int     `json:"depth"`
	Cleared      bool    `json:"cleared"`
	Seconds      float64 `json:"seconds"`
	GuardianWoke bool    `json:"guardian_woke"`
	ParSeconds   float64 `json:"par_seconds"`
	Medal        string  `json:"medal"`
	Chases       int     `json:"chases"`
	Survived     int     `json:"chases_survived"`
	Hits         int     `json:"hits"`
	Omen         *string `json:"omen"`
	ChaseSeconds float64 `json:"chase_seconds"`
	ClosestSteps *int    `json:"closest_steps"`
}

func seconds(ticks int) float64 { return float64(ticks) / game.TicksPerSecond }

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}

// RunJSON writes the result of a run as one object on one line.
func RunJSON(w io.Writer, run *replay.Run) error {
	setup := run.Setup()
	out := struct {
		Code     *string     `json:"code"`
		Won      bool        `json:"won"`
		Score    int         `json:"score"`
		Name     string      `json:"name"`
		Clock    string      `json:"clock"`
		Assisted bool        `json:"assisted"`
		Levels   []jsonTally `json:"levels"`
	}{Assisted: setup.Assisted, Won: run.Won(), Score: run.Score(), Name: setup.Name, Clock: setup.Clock()}
	if setup.Drawing == nil {
		out.Code = new(setup.Code.String())
	}
	for _, t := range run.Tallies() {
		var closest *int
		if t.Chases > 0 {
			closest = &t.ClosestSteps
		}
		out.Levels = append(out.Levels, jsonTally{
			t.Depth, t.Outcome == game.Cleared, seconds(t.Ticks), t.Chases > 0, seconds(t.ParTicks), t.Medal.String(), t.Chases, t.Survived, t.Hits,
			orNull(t.Omen), seconds(t.ChaseTicks), closest,
		})
	}
	return json.NewEncoder(w).Encode(out)
}

// RunText writes the result of a run, and a line for each level.
func RunText(w io.Writer, run *replay.Run) error {
	setup, table := run.Setup(), tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	maze := setup.Code.String()
	if setup.Drawing != nil {
		maze = "a drawn map"
	}
	fmt.Fprintf(table, "%q on %s, %s: %s, score %d\n\nlevel\tresult\tseconds\tpar\tmedal\tchases\thits\tomen\n", setup.Name, maze, setup.Clock(), run.Result(), run.Score())
	for _, t := range run.Tallies() {
		result := [...]string{game.Playing: "unfinished", game.Cleared: "cleared", game.Caught: "caught"}[t.Outcome]
		fmt.Fprintf(table, "%d\t%s\t%.2f\t%.1f\t%s\t%d\t%d\t%s\n", t.Depth, result, seconds(t.Ticks), seconds(t.ParTicks), t.Medal, t.Chases, t.Hits, cmp.Or(t.Omen, "-"))
	}
	return table.Flush()
}

// nearSteps is how close the Guardian must come for a level to count as a near thing.
const nearSteps = 5

// Runs sums up many runs. The zero value is ready to use.
type Runs struct {
	first                     *replay.Run
	runs, won, met            int
	chases, survived          int
	score, ticks              int
	chaseTicks, cleared, near int
	byOmen                    map[string][2]int // levels, and catches on them
	reached, caught           []int             // by level, from the first
	clearedTicks              [][]int           // likewise
}

// Add takes the next run.
func (r *Runs) Add(run *replay.Run) {
	if r.runs++; r.runs == 1 {
		r.first, r.byOmen = run, map[string][2]int{}
	}
	before := r.chases
	for i, t := range run.Tallies() {
		if i == len(r.reached) {
			r.reached, r.caught, r.clearedTicks = append(r.reached, 0), append(r.caught, 0), append(r.clearedTicks, nil)
		}
		r.chases, r.survived, r.ticks = r.chases+t.Chases, r.survived+t.Survived, r.ticks+t.Ticks
		omen := r.byOmen[t.Omen]
		r.chaseTicks += t.ChaseTicks
		if r.reached[i]++; t.Outcome == game.Cleared {
			r.clearedTicks[i], r.cleared = append(r.clearedTicks[i], t.Ticks), r.cleared+1
			if t.Chases > 0 && t.ClosestSteps <= nearSteps {
				r.near++
			}
		} else {
			r.caught[i]++
			omen[1]++
		}
		omen[0]++
		r.byOmen[t.Omen] = omen
	}
	if r.score += run.Score(); run.Won() {
		r.won++
	}
	if r.chases > before {
		r.met++
	}
}

// Write writes the sum as text, or a single run as itself.
func (r *Runs) Write(w io.Writer) error {
	if r.runs == 1 {
		return RunText(w, r.first)
	}
	var text strings.Builder
	percent := func(n, of int) float64 { return 100 * float64(n) / float64(max(of, 1)) }
	setup := r.first.Setup()
	c := setup.Code
	fmt.Fprintf(&text, "%s, %d runs from seed %d: %s, %s, %s\n\n", setup.Name, r.runs, c.Seed, c.Difficulty, c.Layout, c.Maze)
	fmt.Fprintf(&text, "won               %5.1f%%\nmet the Guardian  %5.1f%% of runs\n", percent(r.won, r.runs), percent(r.met, r.runs))
	fmt.Fprintf(&text, "survived          %5.1f%% of %d chases\n", percent(r.survived, r.chases), r.chases)
	fmt.Fprintf(&text, "hunted            %5.1f%% of the time\nwithin five steps %5.1f%% of cleared levels\n", percent(r.chaseTicks, r.ticks), percent(r.near, r.cleared))
	fmt.Fprintf(&text, "mean score        %d\nplayed            %.0f seconds\n\n", r.score/r.runs, seconds(r.ticks))
	fmt.Fprintln(&text, "level  reached  caught  seconds to clear: quartile  median  quartile")
	for i, ticks := range r.clearedTicks {
		fmt.Fprintf(&text, "%5d  %7d  %6d", c.Depth+i, r.reached[i], r.caught[i])
		if slices.Sort(ticks); len(ticks) > 0 {
			fmt.Fprintf(&text, "  %26.1f  %6.1f  %8.1f", seconds(ticks[len(ticks)/4]), seconds(ticks[len(ticks)/2]), seconds(ticks[3*len(ticks)/4]))
		}
		text.WriteByte('\n')
	}
	if delete(r.byOmen, ""); len(r.byOmen) > 0 {
		text.WriteString("\nomen      levels  caught\n")
	}
	for _, name := range slices.Sorted(maps.Keys(r.byOmen)) {
		omen := r.byOmen[name]
		fmt.Fprintf(&text, "%-9s %6d  %6d  %4.1f%%\n", name, omen[0], omen[1], percent(omen[1], omen[0]))
	}
	_, err := io.WriteString(w, text.String())
	return err
}
