package db

import (
	"database/sql"
	"errors"
	"io/fs"
	"log/slog"
	"path/filepath"
	"time"

	"mythmaze/game/store"
)

// quota is the most that one account's files may hold, in bytes: many thousands of runs.
const quota = 64 << 20

// ErrFailing is all that a player is told of the server's own trouble.
const ErrFailing = RefusedError("the server's disk is full or failing")

// Public returns an error that a player may read, and logs any that is not one.
func Public(log *slog.Logger, err error) error {
	if _, refused := errors.AsType[RefusedError](err); refused || err == nil {
		return err
	}
	log.Error("database", "error", err)
	return ErrFailing
}

type files struct {
	*DB
	account int64
	log     *slog.Logger
}

// Files returns those of an account. Their errors are [Public].
func (d *DB) Files(account int64, log *slog.Logger) store.Files { return files{d, account, log} }

func (f files) told(err error) error {
	if errors.Is(err, sql.ErrNoRows) {
		return fs.ErrNotExist
	}
	return Public(f.log, err)
}

func (f files) List(folder string) (names []string, err error) {
	// A slash and a zero are neighbours, so this is the range of the folder.
	rows, err := f.readers.Query("SELECT substr(path, length(?2) + 2) FROM files WHERE account = ?1 AND path > ?2 || '/' AND path < ?2 || '0' ORDER BY path", f.account, folder)
	if err != nil {
		return nil, f.told(err)
	}
	defer rows.Close()
	for name := ""; rows.Next() && err == nil; names = append(names, name) {
		err = rows.Scan(&name)
	}
	return names, f.told(errors.Join(err, rows.Err()))
}

func (f files) Read(path string, _ int) (text string, err error) {
	err = f.readers.QueryRow("SELECT text FROM files WHERE account = ? AND path = ?", f.account, filepath.ToSlash(path)).Scan(&text)
	return text, f.told(err)
}

func (f files) Changed(path string) (time.Time, error) {
	var ms int64
	err := f.readers.QueryRow("SELECT changed FROM files WHERE account = ? AND path = ?", f.account, filepath.ToSlash(path)).Scan(&ms)
	return time.UnixMilli(ms), f.told(err)
}

// Write holds only a new file to the quota, so a run that has begun can always be saved.
func (f files) Write(path, text string) error {
	path = filepath.ToSlash(path)
	return f.told(f.change(func(tx *sql.Tx) error {
		var used int
		err := tx.QueryRow(`SELECT CASE WHEN EXISTS (SELECT * FROM files WHERE account = ?1 AND path = ?2) THEN 0
			ELSE (SELECT coalesce(sum(size), 0) FROM files WHERE account = ?1) END`, f.account, path).Scan(&used)
		if err != nil {
			return err
		} else if used > quota {
			return RefusedError("your files on this server have reached its limit of 64 MiB")
		}
		_, err = tx.Exec(`INSERT INTO files VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET changed = excluded.changed, size = excluded.size, text = excluded.text`,
			f.account, path, time.Now().UnixMilli(), len(text), text)
		return err
	}))
}

func (f files) Rename(path, to string) error {
	_, err := f.writer.Exec("UPDATE files SET path = ? WHERE account = ? AND path = ?", filepath.ToSlash(to), f.account, filepath.ToSlash(path))
	return f.told(err)
}

func (f files) Remove(path string) error {
	_, err := f.writer.Exec("DELETE FROM files WHERE account = ? AND path = ?", f.account, filepath.ToSlash(path))
	return f.told(err)
}

func (f files) Claim(path string) (release func()) {
	key := struct {
		account int64
		path    string
	}{f.account, path}
	if _, taken := f.claims.LoadOrStore(key, true); taken {
		return nil
	}
	return func() { f.claims.Delete(key) }
}
