// Package db keeps all that a server knows in one SQLite file. A write has reached the
// disk when it returns.
package db

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"path/filepath"
	"strings"
	"sync"

	_ "modernc.org/sqlite" // the driver
)

// A released migration is never edited. The file's user_version counts those that it has had.
//
//go:embed migrations
var migrations embed.FS

// A DB may be used from many goroutines, and its file by other processes meanwhile.
type DB struct {
	// SQLite has one writer at a time. With one connection they queue here, and not by polling.
	writer, readers *sql.DB
	claims          sync.Map
}

// Open makes the file, or brings it up to date.
func Open(path string) (*DB, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/"),
		RawQuery: "_txlock=immediate&_pragma=busy_timeout(10000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)&_pragma=foreign_keys(ON)"}
	d := &DB{}
	for pool, size := range map[**sql.DB]int{&d.writer: 1, &d.readers: 4} {
		if *pool, err = sql.Open("sqlite", address.String()); err != nil {
			return nil, err
		}
		(*pool).SetMaxOpenConns(size)
		(*pool).SetMaxIdleConns(size)
	}
	if err := d.change(migrate); err != nil {
		return nil, errors.Join(fmt.Errorf("cannot open %s: %w", path, err), d.Close())
	}
	return d, nil
}

func migrate(tx *sql.Tx) error {
	var had int
	if err := tx.QueryRow("PRAGMA user_version").Scan(&had); err != nil {
		return err
	}
	names, _ := fs.Glob(migrations, "migrations/*.sql")
	if had > len(names) {
		return errors.New("it is from a newer server: upgrade to use it")
	}
	for i, name := range names[had:] {
		script, _ := migrations.ReadFile(name)
		if _, err := tx.Exec(fmt.Sprintf("%s; PRAGMA user_version = %d", script, had+i+1)); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// change does all of some work, or none of it.
func (d *DB) change(work func(*sql.Tx) error) error {
	tx, err := d.writer.Begin()
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }()
	if err := work(tx); err != nil {
		return err
	}
	return tx.Commit()
}

// A querier is a pool or a transaction.
type querier interface {
	QueryRow(query string, args ...any) *sql.Row
}

// Check reads from the file.
func (d *DB) Check(ctx context.Context) error {
	return d.readers.QueryRowContext(ctx, "SELECT EXISTS (SELECT * FROM runs)").Scan(new(bool))
}

// Backup writes a whole and consistent copy to a new file, also while a server runs.
func (d *DB) Backup(path string) error {
	_, err := d.readers.Exec("VACUUM INTO ?", path)
	return err
}

// Close waits for the queries that are under way.
func (d *DB) Close() error { return errors.Join(d.readers.Close(), d.writer.Close()) }

// A RefusedError is worded for a player. Any other error is the server's own trouble, and may
// name its files.
type RefusedError string

func (r RefusedError) Error() string { return string(r) }
