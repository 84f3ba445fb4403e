// This is the game as it runs in the page.
package main

import (
	"strings"
	"syscall/js"

	"mythmaze/ui"
)

func main() {
	if report, err := ui.Run(ui.Menu()); err != nil {
		js.Global().Get("mythmazePage").Call("fail", strings.Join(append(report, err.Error()), "\n"))
	}
}
