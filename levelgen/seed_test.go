package levelgen

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
)

// The figures are pinned, because a text seed too is something that people share.
func TestEverySpellingOfASeedIsTheSameSeed(t *testing.T) {
	for want, spellings := range map[Seed][]string{
		42:           {"42", " 042\n", "４２"},
		maxSeed:      {"1099511627775"},
		0xce6c50fe57: {"pizza night", "  Pizza NIGHT\r\n", "\ufeffpizza\u00a0night"},
		0x850f7dc439: {"café", "cafe\u0301", "CAFÉ"},
		0x16d9695208: {"Straße", "STRASSE"},
		0x2aae49a917: {"1099511627776"},
		0x1bad6b8cf9: {"-1"},
	} {
		for _, text := range spellings {
			if got, err := ParseSeed(text); got != want || err != nil {
				t.Errorf("ParseSeed(%q) = %d, %v; want %d", text, got, err, want)
			}
		}
	}
}

func TestWhatAPhoneRetouchesGivesTheSeedOfThePlainForm(t *testing.T) {
	for plain, spellings := range map[string][]string{
		"it's late":                  {"It’s late", "it's  late ", "itʼs\tlate", "\u2068it\u200b's late\u2069"},
		`a "b" -- c...`:              {"a “b” — c…", "a «\u00a0b\u00a0» — c…", "a „b“ -- c..."},
		"3-2 \u2764":                 {"3–2 \u2764\ufe0f"},
		"\U0001f469\u200d\U0001f680": nil, // its joiner stays
	} {
		digest := sha256.Sum256([]byte(plain))
		for _, text := range append(spellings, plain) {
			if got, err := ParseSeed(text); got != Seed(binary.BigEndian.Uint64(digest[:])>>24) || err != nil {
				t.Errorf("%q is %d, %v", text, got, err)
			}
		}
	}
}

// If this fails after an upgrade of Go, its Unicode tables have moved somebody's maze.
func TestNoCharacterChangesItsSpelling(t *testing.T) {
	hash := sha256.New()
	for r := rune(0x80); r < 0x20000; r++ {
		fmt.Fprintln(hash, plainSpelling("A"+string(r)+"\u0301b"+string(r)))
	}
	if got := fmt.Sprintf("%x", hash.Sum(nil)[:8]); got != "1a42a0d1aaa250bb" {
		t.Errorf("the digest is %s", got)
	}
}

func TestABadSeedSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		" \t":                     "empty",
		"caf\xe9":                 "not UTF-8",
		strings.Repeat("a", 4097): "at most 4096 bytes",
	} {
		if _, err := ParseSeed(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: error %v, want one with %q", text, err, want)
		}
	}
}

func TestSeedsWrapAround(t *testing.T) {
	if got := maxSeed.Next(); got != 0 {
		t.Errorf("after the last seed comes %d", got)
	}
}

func FuzzParseSeed(f *testing.F) {
	for _, text := range []string{"7", "pizza night", "ǰ\u0323", "99999999999999999999"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		seed, err := ParseSeed(text)
		if err != nil || len(text)+2 > maxSeedBytes {
			return
		}
		if padded, err := ParseSeed(" " + text + "\n"); seed > maxSeed || padded != seed || err != nil {
			t.Fatalf("%q is %d, and with spaces %d, %v", text, seed, padded, err)
		}
	})
}
