// Package levelgen turns a [Code] into a [Level]: floors of rooms and
// corridors, a start, keys and an exit that lie far apart, the exact par and a
// time limit.
//
// A level depends on its code and on nothing else. The same code gives the same
// level on every machine and in every later release. To that end generation
// uses integers only, never ranges over a map, and gives each concern a random
// stream of its own.
package levelgen
