// Package store keeps what a player would miss: saved runs, replays and scores.
//
// Every run has files of its own, named by a random ID, and each file is replaced
// whole. So two games at once never write the same file, and a crash at any
// moment leaves either the old file or the new. A file that cannot be read is
// renamed and reported, and never overwritten.
package store
