// Package browser is the host of a game in a web page. It is built only for
// WebAssembly, and calls the object that cmd/internal/page/main.js offers it.
package browser
