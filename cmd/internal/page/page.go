// Package page builds the game as one web page, which asks nothing of the network.
package page

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"embed"
	"encoding/ascii85"
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"text/template"
)

//go:embed index.html page.css *.js
var files embed.FS

// scripts are modules, each after those that it imports.
var scripts = []string{"dom.js", "screen.js", "keyboard.js", "pointer.js", "storage.js", "server.js", "exchange.js", "main.js"}

func source(name string) string {
	data, _ := files.ReadFile(name) // it is built in
	return string(data)
}

// Build compiles the game, and returns the page. It needs Go and a clone.
func Build(ctx context.Context) ([]byte, error) {
	tools, err := findToolchain(ctx)
	if err != nil {
		return nil, err
	}
	game, err := tools.compile()
	if err != nil {
		return nil, err
	}
	runtime, err := os.ReadFile(filepath.Join(tools.root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, fmt.Errorf("this Go lacks its script for WebAssembly: %w", err)
	}
	licences, err := tools.licences()
	if err != nil {
		return nil, err
	}
	return assemble(game, string(runtime), licences)
}

func assemble(game []byte, runtime, licences string) ([]byte, error) {
	var packed, page bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	_, _ = packer.Write(game) // a buffer cannot fail
	_ = packer.Close()

	// A browser hashes the text after it has made all line endings alike.
	script, style := strings.ReplaceAll(runtime+bundle(), "\r", ""), strings.ReplaceAll(source("page.css"), "\r", "")
	policy := fmt.Sprintf("default-src 'none'; %s; script-src %s 'wasm-unsafe-eval'; style-src %s; img-src data:; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'",
		noNetwork, hash(script), hash(style))
	err := template.Must(template.New("").Parse(source("index.html"))).Execute(&page, map[string]string{
		"Policy": policy, "Style": style, "Script": script, "Game": armour(packed.Bytes()), "Licences": strings.ReplaceAll(licences, "<", "‹"),
	})
	return page.Bytes(), err
}

// armour returns data as the digits of base 85, five for four bytes: base 64 would make
// the page a quarter of a megabyte larger. A tilde stands in for the one that opens a tag.
func armour(data []byte) string {
	text := make([]byte, ascii85.MaxEncodedLen(len(data)))
	return strings.NewReplacer("z", "!!!!!", "<", "~").Replace(string(text[:ascii85.Encode(text, data)]))
}

const noNetwork = "connect-src 'none'"

// Connected returns a page that may talk to the server that it comes from, and so has boards.
func Connected(page []byte) []byte {
	return bytes.Replace(page, []byte(noNetwork), []byte("connect-src 'self'"), 1)
}

// bundle joins the modules into one scope, since a page on disk cannot import.
func bundle() string {
	linkage := regexp.MustCompile(`(?m)^import .*$|^export `)
	text := "(() => {\n\"use strict\";\n"
	for _, name := range scripts {
		text += linkage.ReplaceAllString(source(name), "")
	}
	return text + "})();\n"
}

func hash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
