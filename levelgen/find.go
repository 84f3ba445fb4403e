package levelgen

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxSearched is the longest text that [FindCodes] reads, in bytes.
const maxSearched = 1 << 20

// codeShape is a code as the game writes one, right or wrong.
var codeShape = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b\d[[:alnum:]]{3,5}\p{Pd}[[:alnum:]]{4,6}\p{Pd}[[:alnum:]]{4,6}\b`)
})

// FindCode returns the one share code in any text. If there are several or none, the
// error says so, or why the text is no code itself.
func FindCode(text string) (Code, error) {
	switch codes, err := FindCodes(text); {
	case len(codes) == 1:
		return codes[0], nil
	case len(codes) > 1:
		return Code{}, fmt.Errorf("there are %d codes in that, such as %s and %s: give one", len(codes), codes[0], codes[1])
	case err != nil:
		return Code{}, err
	}
	return ParseCode(text)
}

// FindCodes returns the different share codes in any text, such as a chat message or
// a link, in their order. If there is none but something is written just like one, the
// error says what is wrong with that.
func FindCodes(text string) (codes []Code, err error) {
	if len(text) > maxSearched {
		return nil, errors.New("that is far too long to look for a code in")
	}
	text = norm.NFKC.String(strings.NewReplacer("%20", " ", "%2D", "-", "%2d", "-", "%23", "#", "%3A", ":", "%3D", "=", "%2F", "/", "%0A", "\n").Replace(text))
	for phrase := range strings.FieldsFuncSeq(text, func(r rune) bool {
		return !isSeparator(r) && (r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r))
	}) {
		words := strings.FieldsFunc(phrase, isSeparator)
		for first := range words {
			joined := ""
			for last := first; last < len(words) && len(joined) < codeSymbols; last++ {
				joined += words[last]
			}
			if len(joined) != codeSymbols {
				continue
			}
			// One run of words in 32,768 passes the checksum, so among others it takes a digit too.
			code, err := ParseCode(joined)
			if err == nil && !slices.Contains(codes, code) && (strings.ContainsAny(joined, "0123456789") || joined == strings.Join(words, "")) {
				codes = append(codes, code)
			}
		}
	}
	if shape := codeShape().FindString(text); len(codes) == 0 && strings.ContainsFunc(shape, unicode.IsLetter) && len(shape) >= codeSymbols+1 {
		_, err = ParseCode(shape)
	}
	return codes, err
}
