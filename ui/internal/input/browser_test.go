package input

import "testing"

func TestABrowsersKeyActsByItsPlaceAndTypesWhatItTypes(t *testing.T) {
	for _, c := range []struct {
		code, key    string
		shift        bool
		plain, typed rune
	}{
		{"KeyW", "z", false, 'w', 'z'}, {"KeyD", "В", true, 'd', 'В'}, {"Digit1", "&", false, '1', '&'},
		{"Slash", "_", true, '?', '_'}, {"BracketLeft", "Dead", false, '[', '['}, {"", "é", false, '2', 'é'},
	} {
		stroke, ok := BrowserStroke(c.code, c.key, c.shift, false)
		if !ok || stroke.Plain != c.plain || stroke.Rune() != c.typed || (stroke.Cap == 0) != (c.code == "") {
			t.Errorf("%s typing %s gives %+v", c.code, c.key, stroke)
		}
	}
	for _, key := range []string{"F5", "Shift", "", "\x1b", "Unidentified"} {
		if _, ok := BrowserStroke("KeyA", key, false, false); ok {
			t.Errorf("%q is taken", key)
		}
	}
}
