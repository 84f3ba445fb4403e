package view

// Busy reports whether anything but the player was about, when [View.Changed] last looked.
func (v *View) Busy() bool { return v.busy }

// Changed reports whether the ticks since it was last asked have changed anything that
// shows. Most change nothing, and a frame costs far more than this.
func (v *View) Changed() bool {
	s, sum := v.state, uint64(14695981039346656037) // FNV-1a, a number at a time
	add := func(numbers ...int) {
		for _, n := range numbers {
			sum = (sum ^ uint64(n)) * 1099511628211
		}
	}
	v.busy = false
	flag := func(on bool) { add(len(either(on, "y", ""))) }
	for _, t := range v.things(v.Revealed) {
		v.busy = v.busy || t.id > playerID
		add(t.at.Floor, t.at.Tile.X, t.at.Tile.Y, len(t.name))
	}
	for _, f := range s.Features() {
		if (f.Changed || f.Changing) && s.Seen(f.Place) {
			add(f.Place.Tile.X, f.Place.Tile.Y)
			flag(f.Changed)
		}
	}
	guardian, _ := s.Guardian()
	add(seconds(s.TicksLeft()), s.TorchRadius(), s.Tally().Steps, guardian.Steps, v.message.tick, v.tip.until, int(s.Outcome()))
	for _, item := range v.items() {
		add(int(item))
	}
	flag(v.message.fresh(s.Ticks()))
	flag(s.Ticks() >= v.tip.until)
	changed := sum != v.glanced
	v.glanced = sum
	return changed
}
