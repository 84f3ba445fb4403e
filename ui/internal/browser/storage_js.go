package browser

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"path"
	"slices"
	"strings"
	"sync"
	"syscall/js"
	"time"
)

// changedKey is before the name of the entry that holds a save's time.
const changedKey = "changed/"

// A storage keeps each file as an entry of localStorage, in the format that it has on disk.
//
// Tabs take no locks: on a phone, one that was forgotten would hold a run for ever.
// Instead, a tab never replaces or removes what another has written since it looked. It
// goes on under a name of its own, so a run that is continued in two becomes two runs.
type storage struct {
	page js.Value
	tab  string

	mutex  sync.Mutex
	known  map[string]string // what this tab last saw in a file
	forked map[string]string // where it now writes that
}

func newStorage(page js.Value) *storage {
	return &storage{page: page, tab: fmt.Sprintf("+%06x", rand.N(1<<24)), known: map[string]string{}, forked: map[string]string{}}
}

// result reads what storage.js returns: a value, or the reason that there is none.
func result(r js.Value) (js.Value, error) {
	if reason := r.Get("error"); !reason.IsUndefined() {
		return js.Null(), errors.New(reason.String())
	}
	return r.Get("value"), nil
}

func (s *storage) get(name string) (string, error) {
	value, err := result(s.page.Call("get", name))
	if err == nil && value.IsNull() {
		return "", fs.ErrNotExist
	} else if err != nil {
		return "", err
	}
	return value.String(), nil
}

func (s *storage) set(name, text string) error {
	_, err := result(s.page.Call("set", name, text))
	return err
}

func (s *storage) List(folder string) (names []string, err error) {
	all, err := result(s.page.Call("names"))
	for i := 0; err == nil && i < all.Length(); i++ {
		if name, ok := strings.CutPrefix(all.Index(i).String(), folder+"/"); ok {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names, err
}

// isRewritten is false for a finished run's files. Reading one gives no right to replace it.
func isRewritten(name string) bool { return path.Dir(name) == "saves" || path.Dir(name) == "." }

func (s *storage) Read(name string, _ int) (string, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	text, err := s.get(name)
	if err == nil && isRewritten(name) {
		s.known[name] = text
		delete(s.forked, name)
	}
	return text, err
}

// own returns the name under which this tab may change a file.
func (s *storage) own(name string) string {
	if fork, ok := s.forked[name]; ok {
		return s.own(fork)
	}
	if text, err := s.get(name); err != nil || text == s.known[name] {
		return name
	}
	s.forked[name] = strings.TrimSuffix(name, path.Ext(name)) + s.tab + path.Ext(name)
	return s.own(name)
}

func (s *storage) Write(name, text string) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	name = s.own(name)
	if err := s.set(name, text); err != nil {
		return err
	}
	if s.known[name] = text; path.Dir(name) == "saves" {
		_ = s.set(changedKey+name, time.Now().Format(time.RFC3339Nano)) // it only orders a list
	}
	return nil
}

func (s *storage) Changed(name string) (time.Time, error) {
	text, _ := s.get(changedKey + name)
	if changed, err := time.Parse(time.RFC3339Nano, text); err == nil {
		return changed, nil
	}
	return time.Now(), nil
}

func (s *storage) Rename(name, to string) error {
	text, err := s.get(name)
	if err == nil {
		err = s.set(to, text)
	}
	if err == nil {
		s.page.Call("remove", name)
	}
	return err
}

func (s *storage) Remove(name string) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	name = s.own(name)
	s.page.Call("remove", changedKey+name)
	_, err := result(s.page.Call("remove", name))
	return err
}

func (s *storage) Claim(string) (release func()) { return func() {} }
