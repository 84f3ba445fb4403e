// Package e2e tests the real binary on a pseudo-terminal, through a terminal
// emulator. It has no code of its own outside its tests.
package e2e
