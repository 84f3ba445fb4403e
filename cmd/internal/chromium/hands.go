package chromium

import (
	"image"
	"strings"
	"time"
	"unicode/utf8"

	"mythmaze/game"

	"github.com/chromedp/cdproto/input"
)

// Key sends the press or the release of the key at a place, which types key.
func (tab *Tab) Key(kind input.DispatchKeyEventType, code, key string) {
	Call(tab, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: kind, Code: code, Key: key})
}

// Press taps keys of a US keyboard: letters, or names such as Enter and ArrowUp.
func (tab *Tab) Press(keys ...string) {
	for _, key := range keys {
		code := key
		if len(key) == 1 {
			code = "Key" + strings.ToUpper(key)
		}
		tab.Key(input.DispatchKeyEventTypeKeyDown, code, key)
		tab.Key(input.DispatchKeyEventTypeKeyUp, code, key)
	}
}

var arrows = map[game.Command]string{game.North: "ArrowUp", game.East: "ArrowRight", game.South: "ArrowDown", game.West: "ArrowLeft"}

// Walk presses an arrow for each step.
func (tab *Tab) Walk(route []game.Command) {
	for _, command := range route {
		tab.Press(arrows[command])
	}
}

// Drag puts a finger down on the first point, draws it over the others, and lifts it.
func (tab *Tab) Drag(points ...image.Point) {
	kind := input.DispatchTouchEventTypeTouchStart
	for _, p := range points {
		Call(tab, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{{X: float64(p.X), Y: float64(p.Y)}}})
		kind = input.DispatchTouchEventTypeTouchMove
	}
	Call(tab, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}})
}

// Swipe goes a way from the middle of a phone.
func (tab *Tab) Swipe(way image.Point) {
	from := image.Pt(190, 190)
	tab.Drag(from, from.Add(way.Mul(30)), from.Add(way.Mul(60)))
}

// Find returns where a text is on the game's screen, in CSS pixels.
func (tab *Tab) Find(text string) image.Point {
	tab.t.Helper()
	tab.Sees(text)
	before, _, _ := strings.Cut(tab.Text(), text)
	return tab.Cell(utf8.RuneCountInString(before[strings.LastIndex(before, "\n")+1:])+1, strings.Count(before, "\n"))
}

// Cell returns the middle of a cell, in CSS pixels.
func (tab *Tab) Cell(column, row int) image.Point {
	box := Eval[[3]float64](tab, `(b => [b.left, b.top, b.width / mythmazePage.screen.columns])(document.getElementById("glyphs").getBoundingClientRect())`)
	return image.Pt(int(box[0]+(float64(column)+0.5)*box[2]), int(box[1]+float64(2*row+1)*box[2]))
}

// Tap touches a text on the game's screen.
func (tab *Tab) Tap(text string) {
	tab.t.Helper()
	tab.Drag(tab.Find(text))
}

// Button touches one by its label.
func (tab *Tab) Button(label string) {
	tab.t.Helper()
	var at []int
	tab.Until("the button "+label, func() bool {
		at = Eval[[]int](tab, `[...document.querySelectorAll("button")].filter(b => b.checkVisibility() && b.textContent === `+Quote(label)+`)
			.map(b => b.getBoundingClientRect()).flatMap(b => [b.x + b.width / 2 | 0, b.y + b.height / 2 | 0])`)
		return len(at) > 0
	})
	tab.Drag(image.Pt(at[0], at[1]))
}

// Answer types into the dialog as a keyboard on the screen does, with no key events.
func (tab *Tab) Answer(text string) {
	tab.t.Helper()
	tab.Until("a field with the focus", func() bool { return Eval[bool](tab, `document.activeElement.id === "answer"`) })
	Call(tab, input.InsertText, input.InsertTextParams{Text: text})
	tab.Button("OK")
}

// Rest outlasts the moment in which a card that came unasked takes no touch.
func (tab *Tab) Rest() { time.Sleep(700 * time.Millisecond) }
