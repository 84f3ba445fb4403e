package input

import (
	"slices"
	"unicode"
)

// layouts pairs the characters of other keyboards with those that a US keyboard
// has in the same places.
var layouts = [...][2]string{
	{"йцукенгшщзфывапролдячсмитьюі", "qwertyuiopasdfghjklzxcvbnm.s"}, // Russian, Ukrainian
	{"ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"},       // Greek
	{"קראטוןםפשדגכעיחלךזסבהנמצ", "ertyuiopasdfghjklzxcvbnm"},         // Hebrew
	{"ضصثقفغعهخحشسيبلاتنمئءؤرىة", "qwertyuiopasdfghjklzxcvnm"},       // Arabic
	{`&é"'(`, "12345"}, // French, without Shift
	{"ěščřž", "23456"}, // Czech, without Shift
}

func onUSKeyboard(r rune) rune {
	if r = unicode.ToLower(r); unicode.IsLetter(r) && r < unicode.MaxASCII {
		return r
	}
	if 'ａ' <= r && r <= 'ｚ' || '０' <= r && r <= '９' || r == '？' { // the wide forms of an input method
		return r - 'ａ' + 'a'
	}
	for _, layout := range layouts {
		if i := slices.Index([]rune(layout[0]), r); i >= 0 {
			return rune(layout[1][i])
		}
	}
	return r
}
