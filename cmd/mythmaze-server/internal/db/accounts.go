package db

import (
	"database/sql"
	"errors"
	"fmt"
)

// An Account is a player who is known by a credential. The zero ID is a guest's.
type Account struct {
	ID   int64
	Name string
}

// ErrBanned is for a credential that the operator has shut out.
const ErrBanned = RefusedError("you are banned from this server")

func checkBan(q querier, credential string) error {
	var banned bool
	err := q.QueryRow("SELECT EXISTS (SELECT * FROM bans WHERE credential = ?)", credential).Scan(&banned)
	if banned {
		return ErrBanned
	}
	return err
}

// CheckBan returns [ErrBanned] for a credential that is.
func (d *DB) CheckBan(credential string) error { return checkBan(d.readers, credential) }

func find(q querier, credential string) (a Account, err error) {
	if err = checkBan(q, credential); err == nil {
		err = q.QueryRow("SELECT id, name FROM accounts WHERE credential = ?", credential).Scan(&a.ID, &a.Name)
	}
	return a, err
}

func create(tx *sql.Tx, credential, name string) (Account, error) {
	a := Account{Name: name}
	err := tx.QueryRow("INSERT INTO accounts (credential, name, likeness) VALUES (?, ?, ?) RETURNING id", credential, name, likeness(name)).Scan(&a.ID)
	return a, err
}

// Enter returns the account of a credential. A new one gets the wanted name, or one like it.
func (d *DB) Enter(credential, wanted string) (a Account, err error) {
	if a, err = find(d.readers, credential); !errors.Is(err, sql.ErrNoRows) {
		return a, err
	}
	err = d.change(func(tx *sql.Tx) (err error) {
		if a, err = find(tx, credential); !errors.Is(err, sql.ErrNoRows) {
			return err
		}
		if wanted, err = freeName(tx, wanted); err == nil {
			a, err = create(tx, credential, wanted)
		}
		return err
	})
	return a, err
}

// Name gives the account of a credential exactly this name, and makes it if need be. With
// no name, it returns the account as it is, or else a guest.
func (d *DB) Name(credential, name string) (a Account, err error) {
	err = d.change(func(tx *sql.Tx) (err error) {
		if a, err = find(tx, credential); err != nil && !errors.Is(err, sql.ErrNoRows) {
			return err
		} else if name == "" || name == a.Name {
			return nil
		}
		if err = checkName(tx, name, a.ID); err == nil && a.ID == 0 {
			a, err = create(tx, credential, name)
		} else if err == nil {
			a.Name = name
			_, err = tx.Exec("UPDATE accounts SET name = ?, likeness = ? WHERE id = ?", name, likeness(name), a.ID)
		}
		return err
	})
	return a, err
}

// Credential returns that of the account with a name.
func (d *DB) Credential(name string) (credential string, err error) {
	err = d.readers.QueryRow("SELECT credential FROM accounts WHERE likeness = ?", likeness(name)).Scan(&credential)
	if errors.Is(err, sql.ErrNoRows) {
		err = RefusedError(fmt.Sprintf("no player is called %.40q", name))
	}
	return credential, err
}

// Ban shuts a credential out, or lets it in again. Its name and its runs stay.
func (d *DB) Ban(credential string, banned bool) error {
	statement := "DELETE FROM bans WHERE credential = ?"
	if banned {
		statement = "INSERT OR IGNORE INTO bans VALUES (?)"
	}
	_, err := d.writer.Exec(statement, credential)
	return err
}
