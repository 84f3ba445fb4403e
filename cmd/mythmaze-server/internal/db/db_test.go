package db

import (
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"mythmaze/cmd/internal/trial"
	"mythmaze/game/replay"
)

func opened(t testing.TB, path string) *DB {
	d, err := Open(path)
	trial.Must(t, err)
	t.Cleanup(func() { _ = d.Close() })
	return d
}

func TestAFileOfANewerServerIsLeftAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a #1?.db")
	_, err := opened(t, path).writer.Exec("PRAGMA user_version = 99")
	trial.Must(t, err)
	if _, err := Open(path); err == nil || !strings.Contains(err.Error(), "newer server") {
		t.Error(err)
	}
}

func TestNoTwoNamesLookAlike(t *testing.T) {
	d := opened(t, filepath.Join(t.TempDir(), "db"))
	_, err := d.Enter("first", "Zoë Hill")
	trial.Must(t, err)
	for i, name := range []string{"zoe hill", "Z0E_H1LL", "Ｚｏｅ Ｈｉｌｌ", "Ζοе Ніll", "Zoe\u3164Hill!", "", "...", "Ada (guest)", "Guest"} {
		_, refused := d.Name("second", name)
		account, err := d.Enter(fmt.Sprint(i), name)
		if trial.Must(t, err); refused == nil && name != "" || d.GuestName(name) != guest || account.Name == name || replay.CleanName(account.Name) != account.Name {
			t.Errorf("%q: %v; a key gets %q, and a guest %q", name, refused, account.Name, d.GuestName(name))
		}
	}
	if account, err := d.Name("first", "ZOË HILL"); err != nil || account.Name != "ZOË HILL" {
		t.Errorf("its owner cannot respell it: %v", err)
	}
}

func TestEachAccountHasFilesOfItsOwnUpToAQuota(t *testing.T) {
	d := opened(t, filepath.Join(t.TempDir(), "db"))
	ada, _ := d.Enter("a", "ada")
	bob, _ := d.Enter("b", "bob")
	own, other := d.Files(ada.ID, slog.Default()), d.Files(bob.ID, slog.Default())
	trial.Must(t, errors.Join(own.Write("saves/2", "old"), own.Write("saves/1", "one"), own.Write("saves/2", "two"), own.Write("savesX", "")))
	names, _ := own.List("saves")
	text, _ := own.Read("saves/2", 99)
	if _, err := other.Read("saves/2", 99); !slices.Equal(names, []string{"1", "2"}) || text != "two" || !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("%q, %q, and for another %v", names, text, err)
	}
	if release := own.Claim("x"); own.Claim("x") != nil || other.Claim("x") == nil {
		t.Error("a claim does not hold, or holds for others")
	} else if release(); own.Claim("x") == nil {
		t.Error("it holds for ever")
	}
	_, err := d.writer.Exec("UPDATE files SET size = ?", quota)
	if trial.Must(t, err); own.Write("saves/3", "") == nil || own.Write("saves/1", "more") != nil {
		t.Error("past the quota, only a new file is to be refused")
	}
}

func BenchmarkABoardOfAHundredThousand(b *testing.B) {
	d := opened(b, filepath.Join(b.TempDir(), "db"))
	trial.Must(b, d.change(func(tx *sql.Tx) (err error) {
		for i := 0; i < 100_000 && err == nil; i++ {
			var by Account
			if by, err = create(tx, fmt.Sprint(i), fmt.Sprint("player", i)); err == nil {
				_, err = insert(tx, by, Run{Code: "code", Clock: "real-time", Score: i * 7919 % 20_000, Ticks: i, Replay: strings.Repeat("x", 2000), Digests: [][]byte{fmt.Append(nil, i)}})
			}
		}
		return err
	}))
	for name, skip := range map[string]int{"top": 0, "last": 99_900} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if entries, err := d.Board("code", "real-time", skip, 100); len(entries) != 100 {
					b.Fatal(err)
				}
			}
		})
	}
}
