package browser

import (
	"bytes"
	"image"
	"syscall/js"
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/ui/internal/frame"
	"mythmaze/ui/internal/host"
	"mythmaze/ui/internal/input"
)

// listen gives the page the functions of its type Game. Go runs until all its goroutines
// wait before one returns. So an event is answered within the gesture that caused it, as
// a share sheet and a keyboard on the screen require, and a closing tab gets to save.
func listen(page js.Value) (<-chan input.Event, <-chan host.Order) {
	events, orders := make(chan input.Event, 256), make(chan host.Order, 1)
	game := js.Global().Get("Object").New()
	on := func(name string, read func(args []js.Value) input.Event) {
		game.Set(name, js.FuncOf(func(_ js.Value, args []js.Value) any {
			event := read(args)
			if event != nil && len(events) < cap(events) { // waiting here would stop the page
				events <- event
			}
			return event != nil
		}))
	}
	on("key", func(a []js.Value) input.Event {
		if stroke, ok := input.BrowserStroke(a[0].String(), a[1].String(), a[2].Bool(), a[3].Bool()); ok {
			return stroke
		}
		return nil
	})
	on("release", func(a []js.Value) input.Event { return input.Release{Cap: input.BrowserCap(a[0].String())} })
	on("swipe", func(a []js.Value) input.Event {
		stroke, _ := input.BrowserStroke("", a[0].String(), false, false)
		stroke.Swiped = true
		return stroke
	})
	on("point", func(a []js.Value) input.Event {
		x, y := a[0].Int(), a[1].Int()
		return input.Mouse{Cell: image.Pt(x/frame.Grain, y/(2*frame.Grain)), Within: image.Pt(x%frame.Grain, y%(2*frame.Grain)), Clicked: a[2].Bool(), Finger: a[3].Bool()}
	})
	on("button", func(a []js.Value) input.Event { return input.Button{Key: a[0].String()} })
	on("erase", func([]js.Value) input.Event { return input.Named(tcell.KeyCtrlU, tcell.ModCtrl) })
	on("paste", func(a []js.Value) input.Event { return input.Pasted(a[0].String()) })
	on("link", func(a []js.Value) input.Event {
		link := input.Link{Paste: input.Pasted(a[0].String())}
		if ms := int64(a[1].Float()); ms > 0 {
			link.Followed = time.UnixMilli(ms)
		}
		return link
	})
	on("file", func(a []js.Value) input.Event { return readFile(a[0].String(), a[1]) })
	on("resize", func([]js.Value) input.Event { return input.Resize{} })
	on("blur", func([]js.Value) input.Event { return input.Blur{} })
	on("hide", func([]js.Value) input.Event {
		if len(orders) == 0 {
			orders <- host.Stop
		}
		return nil
	})
	game.Set("mostBytes", maxFile)
	page.Call("connect", game)
	return events, orders
}

// maxFile allows for UTF-16.
const maxFile = 2 * replay.MaxText

func readFile(name string, array js.Value) input.File {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	text, err := store.DecodeText(bytes.NewReader(data), maxFile)
	return input.File{Name: name, Text: text, Err: err}
}
