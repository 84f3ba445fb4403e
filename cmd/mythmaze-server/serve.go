package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"golang.org/x/crypto/ssh"

	"mythmaze/cmd/mythmaze-server/internal/db"
	"mythmaze/cmd/mythmaze-server/internal/judge"
	"mythmaze/cmd/mythmaze-server/internal/sshd"
	"mythmaze/cmd/mythmaze-server/internal/web"
	"mythmaze/ui"
)

type options struct {
	data, ssh, http, allow, url, page string
	proxied                           bool
	limits                            sshd.Limits
}

// check finds what is wrong with the command line itself.
func (o *options) check() error {
	for flag, address := range map[string]string{"--ssh": o.ssh, "--http": o.http} {
		if _, _, err := net.SplitHostPort(address); err != nil { // an empty one would listen everywhere
			return fmt.Errorf("%s %q: an address is like 127.0.0.1:2222, or :2222 for every interface", flag, address)
		}
	}
	if link, err := url.Parse(o.url); o.url != "" && (err != nil || !strings.HasPrefix(link.Scheme, "http") || link.Host == "" || strings.ContainsAny(o.url, "# ")) {
		return fmt.Errorf("--url %q: an address is like https://maze.example.org/", o.url)
	}
	if o.limits.Connections < 1 || o.limits.PerAddress < 1 {
		return errors.New("--max-players and --max-per-address must be at least 1")
	}
	o.limits.PerMinute = max(o.limits.PerMinute, 4*o.limits.PerAddress)
	return nil
}

// readFiles returns the page, if one is named, and makes sure of the allowed keys.
func (o *options) readFiles() (html []byte, err error) {
	if o.allow != "" {
		_, err = sshd.ReadAllowed(o.allow)
	}
	if o.page != "" && err == nil {
		if html, err = os.ReadFile(o.page); err == nil && !bytes.Contains(html, []byte("<title>Mythical Maze")) {
			err = fmt.Errorf("%s is not a page that mythmaze-web has made", o.page)
		}
	}
	return html, err
}

// serve runs until the context ends, and every game is saved.
func serve(ctx context.Context, o options, stdout, stderr io.Writer) error {
	html, err := o.readFiles()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(o.data, 0o700); err != nil {
		return err
	}
	hostKey, err := sshd.HostKey(filepath.Join(o.data, hostKeyFile))
	if err != nil {
		return err
	}
	database, err := db.Open(filepath.Join(o.data, databaseFile))
	if err != nil {
		return err
	}
	defer database.Close()
	var listeners [2]net.Listener
	for i, address := range []string{o.ssh, o.http} {
		if listeners[i], err = net.Listen("tcp", address); err != nil {
			return fmt.Errorf("%w: choose another address with %s", err, []string{"--ssh", "--http"}[i])
		}
		defer listeners[i].Close()
	}

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	log := slog.New(slog.NewJSONHandler(stderr, nil))
	referee := judge.New(database, log)
	games := &sshd.Server{HostKey: hostKey, DB: database, Judge: referee, Log: log, Limits: o.limits, AllowFile: o.allow, Page: o.url, Play: new(ui.Hall).Serve}
	site := &web.Server{DB: database, Judge: referee, Log: log, Game: web.NewGame(ctx, html, log), Players: games.Players, Private: o.allow != "", Proxied: o.proxied}

	sshHost, sshPort := reachable(listeners[0])
	fmt.Fprintf(stdout, "Host key  %s\nPlay      ssh -p %s %s\nWeb       http://%s/\nBoards    http://%[4]s/boards\nData      %s\n",
		ssh.FingerprintSHA256(hostKey.PublicKey()), sshPort, sshHost, net.JoinHostPort(reachable(listeners[1])), o.data)
	log.Info("listening", "ssh", listeners[0].Addr().String(), "http", listeners[1].Addr().String(), "private", site.Private)
	var playing sync.WaitGroup
	playing.Go(func() { games.Serve(ctx, listeners[0]) })
	err = site.Serve(ctx, listeners[1])
	stop()
	playing.Wait()
	log.Info("stopped")
	return err
}

// reachable returns where a listener is found from this machine.
func reachable(listener net.Listener) (host, port string) {
	host, port, _ = net.SplitHostPort(listener.Addr().String())
	if net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	return host, port
}
