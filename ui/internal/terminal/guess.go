package terminal

import (
	"cmp"
	"slices"
	"strings"

	"mythmaze/ui/internal/theme"
)

func localeOf(getenv func(string) string) string {
	return strings.ToLower(cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG")))
}

// HasEastAsianWidths goes by the locale, unless the player has said otherwise.
func HasEastAsianWidths(getenv func(string) string) bool {
	if said := strings.ToLower(getenv("RUNEWIDTH_EASTASIAN")); said != "" {
		return slices.Contains([]string{"1", "true", "yes"}, said)
	}
	locale := localeOf(getenv)
	language, _, _ := strings.Cut(strings.ReplaceAll(locale, ".", "_"), "_")
	return slices.Contains([]string{"ja", "ko", "zh"}, language) && !strings.HasSuffix(locale, "@cjk_narrow")
}

// guessPalette goes by the little that ssh passes on. It asks no terminfo, since the name
// is a stranger's text. Most clients send no locale, and speak UTF-8.
func guessPalette(getenv func(string) string) theme.Palette {
	name, locale := getenv("TERM"), localeOf(getenv)
	named := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
	}
	p := theme.Palette{Colours: 256, Unicode: locale == "" || strings.Contains(locale, "utf"), Wide: HasEastAsianWidths(getenv)}
	switch {
	case getenv("NO_COLOR") != "" || strings.HasPrefix(name, "vt") && !named("vte"):
		p.Colours = 0
	case getenv("COLORTERM") == "truecolor" || getenv("COLORTERM") == "24bit" || named("direct", "kitty", "ghostty", "alacritty", "wezterm", "foot"):
		p.Colours = 1 << 24
	case !named("256") && named("linux", "ansi", "screen", "color"):
		p.Colours = 8
	}
	return p
}
