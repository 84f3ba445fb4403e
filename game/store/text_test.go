package store

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryUnicodeFormGivesTheSameText(t *testing.T) {
	const want = "S-F # Zoë\r\n"
	for _, form := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		saved, err := form.NewEncoder().String(want)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := DecodeText(strings.NewReader(saved), 1024); got != want || err != nil {
			t.Errorf("%v: %q, %v", form, got, err)
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestAnEndlessFileIsRefused(t *testing.T) {
	if _, err := DecodeText(endless{}, 2048); err == nil || !strings.Contains(err.Error(), "2 KiB") {
		t.Errorf("got %v", err)
	}
}

func FuzzDecodeText(f *testing.F) {
	f.Add("\xff\xfeS\x00-\x00F\x00")
	f.Add("\x00\x00\xfe\xff\x00\x00\x00S")
	f.Fuzz(func(t *testing.T, data string) {
		if text, err := DecodeText(strings.NewReader(data), 1024); err == nil && !utf8.ValidString(text) {
			t.Errorf("%q is not UTF-8", text)
		}
	})
}
