// Mythmaze-server hosts Mythical Maze for friends: over ssh and on the web, with live
// races and boards that check every score.
package main

import (
	"context"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/adrg/xdg"
	"github.com/spf13/cobra"

	"mythmaze/cmd/internal/cli"
	"mythmaze/cmd/mythmaze-server/internal/sshd"
)

// The files in the data folder.
const databaseFile, hostKeyFile = "mythmaze.db", "host_key"

func main() {
	endings := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		endings = append(endings, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), endings...)
	context.AfterFunc(ctx, stop) // so that a second signal ends it at once
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	o := options{limits: sshd.UsualLimits()}
	root := &cobra.Command{
		Use:     "mythmaze-server",
		Short:   "Host Mythical Maze for friends, over ssh and on the web",
		Example: "  mythmaze-server\n  mythmaze-server --ssh :2222 --http :8080 --allow friends.pub",
		Version: cli.Version(),
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			if err := o.check(); err != nil {
				return err
			}
			return cli.Failed(serve(ctx, o, stdout, stderr))
		},
	}
	root.CompletionOptions.DisableDefaultCmd = true
	root.PersistentFlags().StringVar(&o.data, "data", filepath.Join(xdg.DataHome, "mythmaze-server"), "keep the database and the host key in `DIR`")
	flags := root.Flags()
	flags.StringVar(&o.ssh, "ssh", "127.0.0.1:2222", "listen for ssh at `ADDR`")
	flags.StringVar(&o.http, "http", "127.0.0.1:8080", "listen for the web at `ADDR`")
	flags.StringVar(&o.allow, "allow", "", "be private: let in only the public keys in `FILE`")
	flags.StringVar(&o.url, "url", "", "the `ADDRESS` at which friends reach the web side, for the links that players share")
	flags.BoolVar(&o.proxied, "behind-proxy", false, "take a web client's address from X-Forwarded-For")
	flags.StringVar(&o.page, "page", "", "serve the `FILE` that mythmaze-web has made, in place of the server's own")
	flags.IntVar(&o.limits.Connections, "max-players", o.limits.Connections, "the most ssh connections at once")
	flags.IntVar(&o.limits.PerAddress, "max-per-address", o.limits.PerAddress, "the most of those from one address")
	root.AddCommand(operatorCommands(&o.data)...)
	return cli.Run(root, args, stdout, stderr)
}
