// Package ai searches tile grids: a breadth-first [FlowField] that any number
// of chasers can follow, and a symmetric [FieldOfView].
//
// Each search is a value that owns its buffers and is bound to one [Grid].
// Keep it and call it again: it does not allocate. Searches only read their
// grid, so several may share one, but a single search is not safe for
// concurrent use. All arithmetic is on integers, and every tie is broken in a
// fixed order, so results are the same on every machine.
package ai
