package browser

import (
	"errors"
	"syscall/js"
	"time"

	"mythmaze/game/store"
	"mythmaze/ui/internal/host"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/theme"
)

// Open takes over the page. It has nothing to restore.
func Open() (h host.Host, restore func(), err error) {
	page := js.Global().Get("mythmazePage")
	if page.IsUndefined() {
		return h, nil, errors.New("this build plays only in the page that mythmaze-web makes")
	}
	files := newStorage(page.Get("storage"))
	events, orders := listen(page)
	shown := &screen{page: page.Get("screen"), ring: page.Get("ring")}
	shown.measure()
	return host.Host{
		Screen: shown, Palette: theme.Palette{Colours: 1 << 24, Unicode: true},
		Input: events, Orders: orders, Store: store.On(files), Settings: settings.In(files), Zone: time.Local,
		Boards: boardsOf(page), Copy: func(text string) { page.Call("share", text) },
		Browser: &host.Browser{
			Page: page.Get("address").String(), Shares: page.Get("shares").Bool(),
			Ask:      func(label, text string) { page.Call("ask", label, text) },
			Pick:     func() { page.Call("pick") },
			Download: func(name, text string) { page.Call("download", name, text) },
		},
	}, func() {}, nil
}
