package db

import (
	"database/sql"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"mythmaze/game/replay"
)

const guest = "guest"

// ErrNoName is for one that is empty to a reader.
const ErrNoName = RefusedError("a name needs a letter or a digit")

// Cyrillic and Greek letters, and digits, each with the Latin letter that it passes for.
var lookalikes = strings.NewReplacer(strings.Split("аaвbеeкkмmнhоoрpсcтtуyхxіlјjѕsαaβbεeηhιlκkμmνnοoρpτtυyχxζz0o1lilıl", "")...)

// likeness is a name without all that a reader would overlook: case, accents, spaces,
// punctuation, and the alphabet that a letter is from.
func likeness(name string) string {
	return lookalikes.Replace(strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Other_Default_Ignorable_Code_Point) || !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.Is(unicode.Mc, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(name)))
}

// checkName returns a refusal unless an account may have the name. No account has the ID 0.
func checkName(q querier, name string, account int64) error {
	switch like := likeness(name); {
	case like == "":
		return ErrNoName
	case strings.HasSuffix(like, guest):
		return RefusedError("a name cannot end in guest, which marks those who have none")
	default:
		err := q.QueryRow("SELECT 1 FROM accounts WHERE likeness = ? AND id != ?", like, account).Scan(new(int))
		if errors.Is(err, sql.ErrNoRows) {
			return nil
		} else if err == nil {
			err = RefusedError(fmt.Sprintf("the name %q is taken, or too like one that is: choose another in Settings", name))
		}
		return err
	}
}

// CheckGuestName returns a [RefusedError] if a guest may not go by a name.
func (d *DB) CheckGuestName(name string) error {
	if name == guest {
		return nil
	}
	return checkName(d.readers, name, 0)
}

// GuestName returns the name if a guest may go by it, and else "guest".
func (d *DB) GuestName(name string) string {
	if name = replay.CleanName(name); d.CheckGuestName(name) != nil {
		return guest
	}
	return name
}

// freeName returns the wanted name, with a number after it if need be.
func freeName(q querier, wanted string) (string, error) {
	if wanted = replay.CleanName(wanted); likeness(wanted) == "" || strings.HasSuffix(likeness(wanted), guest) {
		wanted = "wanderer"
	}
	stem := string([]rune(wanted)[:min(len([]rune(wanted)), replay.MaxName-6)])
	for name, n := wanted, 2; ; name, n = fmt.Sprint(stem, n), n+1+rand.N(n/10+1) {
		err := checkName(q, name, 0)
		if _, refused := errors.AsType[RefusedError](err); !refused {
			return name, err
		}
	}
}
