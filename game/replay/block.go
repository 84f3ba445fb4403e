package replay

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strings"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/levelgen/evolve"
)

// MaxTicks is the longest replay: twelve hours.
const MaxTicks = 12 * 60 * 60 * game.TicksPerSecond

// A block is one level with all that it takes to play it, so that damage to one
// costs no other. docs/formats.md gives its bytes.
type block struct {
	Setup            // whose code names this level
	index, total int // its place in the replay, from 0
	log
}

// longStroke in the low half of a stroke's byte says that the count follows.
const longStroke = 0

func (b *block) encode() []byte {
	var data []byte
	numbers := func(all ...int) {
		for _, n := range all {
			data = binary.AppendUvarint(data, uint64(n))
		}
	}
	text := func(s string) { numbers(len(s)); data = append(data, s...) }

	var drawing []string
	if b.Drawing != nil {
		drawing = b.Drawing.Drawing()
	}
	text(b.Code.String())
	text(b.Name)
	text(strings.Join(drawing, "\n"))
	numbers(map[bool]int{true: 1}[b.TurnBased], int(b.Origin), b.index, b.total, b.carry.Score)
	for _, item := range b.carry.Items {
		numbers(int(item))
	}
	numbers(len(b.carry.Boons))
	for _, boon := range b.carry.Boons {
		numbers(int(boon))
	}
	if b.Code.Version > 1 {
		numbers(b.carry.SpareTicks, map[bool]int{true: 1}[b.Assisted])
	}
	numbers(b.ticks, int(b.boon))
	data = append(binary.BigEndian.AppendUint32(data, b.sum), b.checks...)
	for _, s := range b.strokes {
		if s.count < 16 {
			data = append(data, byte(s.command)<<4|byte(s.count))
		} else {
			data = append(data, byte(s.command)<<4|longStroke)
			numbers(s.count)
		}
	}
	return data
}

var errMalformed = errors.New("its contents are not those of a replay")

// A reader keeps its first error, and returns zeros from then on.
type reader struct {
	data []byte
	err  error
}

func (r *reader) fail(err error) {
	if r.err == nil && err != nil {
		r.err, r.data = err, nil
	}
}

func (r *reader) number(most int) int {
	n, size := binary.Uvarint(r.data)
	if size <= 0 || n > uint64(most) {
		r.fail(errMalformed)
		return 0
	}
	r.data = r.data[size:]
	return int(n)
}

func (r *reader) bytes(n int) []byte {
	if n > len(r.data) {
		r.fail(errMalformed)
		return make([]byte, n)
	}
	taken := r.data[:n:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) text() string { return string(r.bytes(r.number(evolve.MaxDrawing))) }

func decodeBlock(data []byte) (b block, err error) {
	r := &reader{data: data}
	if b.Code, err = levelgen.ParseCode(r.text()); err != nil {
		return b, err
	}
	b.Name = CleanName(r.text())
	if drawing := r.text(); drawing != "" {
		b.Drawing, err = evolve.ParseDrawing(drawing)
		r.fail(err)
	}
	b.TurnBased, b.Origin = r.number(1) == 1, Origin(r.number(int(Daily)))
	b.index, b.total, b.carry.Score = r.number(b.Code.Depth-1), r.number(levelgen.MaxDepth), r.number(math.MaxInt32)
	for i := range b.carry.Items {
		b.carry.Items[i] = levelgen.Item(r.number(math.MaxUint8))
	}
	for range r.number(levelgen.MaxDepth) {
		b.carry.Boons = append(b.carry.Boons, levelgen.Boon(r.number(math.MaxUint8)))
	}
	if b.Code.Version > 1 {
		b.carry.SpareTicks, b.Assisted = r.number(math.MaxInt32), r.number(1) == 1
	}
	r.fail(b.carry.Check(b.Code))
	if b.ticks = r.number(math.MaxInt); b.ticks > MaxTicks {
		return b, errTooLong
	}
	b.boon, b.sum = game.Command(r.number(math.MaxUint8)), binary.BigEndian.Uint32(r.bytes(4))
	b.checks = r.bytes(b.ticks / game.TicksPerSecond)
	for given := 0; len(r.data) > 0; {
		first := r.bytes(1)[0]
		s := stroke{game.Command(first >> 4), int(first & 15)}
		if s.count == longStroke {
			s.count = r.number(MaxTicks)
		}
		if given += s.count; s.count == 0 || given > b.ticks {
			r.fail(errMalformed)
		}
		b.strokes = append(b.strokes, s)
	}
	if b.index >= b.total {
		r.fail(errMalformed)
	}
	return b, r.err
}

var errTooLong = fmt.Errorf("it is longer than the limit of 12 hours, or %d ticks", MaxTicks)
