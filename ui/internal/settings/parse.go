package settings

import (
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"

	"mythmaze/levelgen/plaintext"
	"mythmaze/ui/internal/keys"
)

const formatVersion = 1

var errNewer = errors.New("the settings are from a newer Mythical Maze, and are left alone: upgrade to use them")

// An entry is a line that sets something, or tries to.
type entry struct {
	line        int    // from 0
	table       string // "" at the top
	name, value string // the name includes the table
	err         error
}

// typography undoes what word processors and web pages do to a line.
var typography = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "\u00a0", " ", "\ufeff", "", "\x1a", "")

func splitLines(text string) []string { return slices.Collect(plaintext.Lines(text)) }

func entries(lines []string) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		table := ""
		for i := 0; i < len(lines); i++ {
			first, line := i, lines[i]
			for n := i + 1; opensArray(lines[first]) && n < min(len(lines), first+maxArrayLines); n++ {
				if strings.Contains(lines[n], "]") && !strings.HasPrefix(lines[n], "[") {
					i, line = n, strings.Join(lines[first:n+1], "\n")
					break
				}
			}
			var tree map[string]any // TOML's own type for a table of unknown shape
			err := toml.Unmarshal([]byte(line), &tree)
			if err != nil {
				clear(tree)
				err = toml.Unmarshal([]byte(typography.Replace(line)), &tree)
			}
			if err != nil && !yield(entry{line: first, err: misshapen(line)}) {
				return
			}
			isHeader := strings.HasPrefix(strings.TrimSpace(typography.Replace(line)), "[")
			for name, value := range tree {
				if name = normal(name); isHeader {
					table = name
				} else if err == nil && !flatten(entry{line: first, table: table, name: strings.TrimPrefix(table+"."+name, ".")}, value, yield) {
					return
				}
			}
		}
	}
}

// opensArray reports whether a line has an array that goes on below it.
func opensArray(line string) bool {
	_, value, _ := strings.Cut(line, "=")
	return strings.HasPrefix(strings.TrimSpace(value), "[") && !strings.Contains(value, "]")
}

const maxArrayLines = 20

func misshapen(line string) error {
	if name, _, isAssignment := strings.Cut(line, "="); isAssignment {
		return fmt.Errorf("the value of %.20q must be true, false or in quotes", strings.TrimSpace(name))
	}
	return errors.New(`this is not a setting such as theme = "plain"`)
}

func normal(name string) string { return strings.ReplaceAll(strings.ToLower(name), "-", "_") }

// flatten follows dotted keys and inline tables, and joins an array with spaces.
func flatten(e entry, value any, yield func(entry) bool) bool {
	switch value := value.(type) {
	case map[string]any:
		for _, name := range slices.Sorted(maps.Keys(value)) {
			if !flatten(entry{line: e.line, table: e.table, name: e.name + "." + normal(name)}, value[name], yield) {
				return false
			}
		}
		return true
	case []any:
		e.value = strings.TrimSuffix(fmt.Sprintln(value...), "\n")
	default:
		e.value = fmt.Sprint(value)
	}
	return yield(e)
}

// Parse returns the settings in a text, and its mistakes. Each names its line, is
// safe to print, and leaves that one setting as it was.
func Parse(text string) (Settings, []error) {
	s, lineOf := Default(), map[string]int{}
	fields := s.fields()
	var mistakes []error
	for e := range entries(splitLines(text)) {
		i := slices.IndexFunc(fields, func(f field) bool { return f.name == e.name })
		switch version, _ := strconv.Atoi(e.value); {
		case e.err != nil:
		case strings.ContainsRune(e.value, utf8.RuneError):
			e.err = fmt.Errorf("%.40q is in a legacy code page: save the file as UTF-8", e.name)
		case e.name == "version" && version > formatVersion:
			return Default(), []error{errNewer}
		case e.name == "version" && version == formatVersion:
		case i < 0:
			e.err = unknown(e, fields)
		case lineOf[e.name] > 0:
			e.err = fmt.Errorf("%s is already set on line %d", e.name, lineOf[e.name])
		default:
			if lineOf[e.name], e.err = e.line+1, fields[i].set(e.value); e.err != nil {
				e.err = fmt.Errorf("%s is %.20q: %w", e.name, e.value, e.err)
			}
		}
		if e.err != nil {
			mistakes = append(mistakes, fmt.Errorf("line %d: %w", e.line+1, e.err))
		}
	}
	if err := conflict(&s.Keys, lineOf); err != nil {
		s.Keys, mistakes = keys.Default(), append(mistakes, err)
	}
	return s, mistakes
}

func unknown(e entry, fields []field) error {
	if e.name == "version" {
		return fmt.Errorf("the version must be %d", formatVersion)
	}
	if slices.ContainsFunc(fields, func(f field) bool { return e.table+"."+f.name == e.name }) {
		return fmt.Errorf("%s belongs at the top, above every [table]", e.name[len(e.table)+1:])
	}
	return fmt.Errorf("there is no setting %.40q", e.name)
}

// conflict is judged on the whole keymap, so that two actions can swap keys.
func conflict(keymap *keys.Keymap, lineOf map[string]int) error {
	for action := keys.Up; action <= keys.Quit; action++ {
		for _, r := range keymap[action] {
			if owner := keymap.Owner(r); owner != action {
				line := max(lineOf["keys."+action.String()], lineOf["keys."+owner.String()])
				return fmt.Errorf("line %d: %s is bound to both %s and %s, so the usual keys apply", line, keys.Name(r), owner, action)
			}
		}
	}
	return nil
}
