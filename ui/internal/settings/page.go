package settings

import (
	"errors"
	"net/url"
	"strings"
	"unicode"
)

const maxPage = 200 // bytes

// ParsePage returns the address of a page that holds the game, as links begin with
// it. It takes one as people type or paste it: with no scheme, or with a fragment.
func ParsePage(text string) (string, error) {
	text, _, _ = strings.Cut(text, "#")
	if text = strings.Trim(text, " \t<>\"'`"); text == "" {
		return "", nil
	}
	if !strings.Contains(text, "://") {
		text = "https://" + text
	}
	address, err := url.Parse(text)
	if err != nil || address.Hostname() == "" || address.Scheme != "https" && address.Scheme != "http" ||
		strings.ContainsFunc(text, func(r rune) bool { return r == ' ' || r == unicode.ReplacementChar || !unicode.IsPrint(r) }) {
		return "", errors.New("it must be a web address, such as https://example.org/maze/")
	}
	if len(text) > maxPage {
		return "", errors.New("it is longer than 200 characters")
	}
	return text, nil
}
