package replay

import (
	"bytes"
	"compress/flate"
	"encoding/base32"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"iter"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"mythmaze/levelgen"
)

// A block travels as one word of capitals, digits and dashes, which no chat takes
// for markup and no shell for syntax.
const (
	formatVersion = "1"
	opening       = "MYTHMAZE-R"
	closing       = "-END"

	// maxBlock bounds what a few characters can be made to unpack to.
	maxBlock = 4 << 20
)

var (
	letters = base32.StdEncoding.WithPadding(base32.NoPadding)
	word    = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(opening + `(\d{1,4})-([A-Z2-7]*)(` + closing + `)?`)
	})

	// A game is saved every few seconds, and a compressor is large, so there is one.
	compressor = sync.OnceValue(func() *flate.Writer {
		w, _ := flate.NewWriter(nil, flate.HuffmanOnly)
		return w
	})
	compressing sync.Mutex

	errAltered = errors.New("it has been altered, or a piece of it is missing")
	errCut     = errors.New("it is cut short, or has been altered: it does not run on to its " + closing)
)

// ErrNewer is the cause of an error over a format that this release does not know.
var ErrNewer = errors.New("it is from a newer Mythical Maze: upgrade to open it")

func armour(b *block) string {
	var packed bytes.Buffer
	compressing.Lock()
	defer compressing.Unlock()
	compressor().Reset(&packed)
	_, _ = compressor().Write(b.encode()) // a buffer cannot fail
	_ = compressor().Close()
	data := binary.BigEndian.AppendUint32(packed.Bytes(), crc32.ChecksumIEEE(packed.Bytes()))
	return opening + formatVersion + "-" + letters.EncodeToString(data) + closing
}

// blocksIn yields each block in a text, or what is wrong with it. It first drops
// all that a chat or a mail may put into the middle of a word, and undoes a change of case.
func blocksIn(text string) iter.Seq2[block, error] {
	text = strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.White_Space, unicode.Cf) || strings.ContainsRune(">|=`", r) {
			return -1
		}
		if unicode.Is(unicode.Dash, r) {
			return '-'
		}
		return unicode.ToUpper(r)
	}, strings.NewReplacer("&gt;", "", "=20", "").Replace(text))
	return func(yield func(block, error) bool) {
		for {
			at := word().FindStringSubmatchIndex(text)
			if at == nil || !yield(unarmour(text[at[2]:at[3]], text[at[4]:at[5]], at[6] >= 0)) {
				return
			}
			text = text[at[4]:]
		}
	}
}

func unarmour(version, body string, closed bool) (block, error) {
	switch {
	case version != formatVersion && version[0] != '0':
		return block{}, fmt.Errorf("%w (replay format %s)", ErrNewer, version)
	case !closed:
		return block{}, errCut
	}
	data, err := letters.DecodeString(body)
	n := len(data) - crc32.Size
	if err != nil || n < 0 || version != formatVersion || letters.EncodeToString(data) != body || crc32.ChecksumIEEE(data[:n]) != binary.BigEndian.Uint32(data[n:]) {
		return block{}, errAltered
	}
	data, err = io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(data[:n])), maxBlock+1))
	if err != nil || len(data) > maxBlock {
		return block{}, errMalformed
	}
	b, err := decodeBlock(data)
	if errors.Is(err, levelgen.ErrNewer) {
		err = ErrNewer
	}
	return b, err
}
