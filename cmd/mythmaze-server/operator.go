package main

import (
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/crypto/ssh"

	"mythmaze/cmd/internal/cli"
	"mythmaze/cmd/mythmaze-server/internal/db"
)

// An errand changes the database, and returns what to tell the operator.
type errand func(d *db.DB, argument string) (string, error)

// operatorCommands work while the server runs.
func operatorCommands(data *string) []*cobra.Command {
	command := func(use, short string, do errand) *cobra.Command {
		return &cobra.Command{Use: use, Short: short, Args: cobra.ExactArgs(1), RunE: func(command *cobra.Command, args []string) error {
			path := filepath.Join(*data, databaseFile)
			if _, err := os.Stat(path); err != nil {
				return cli.Failed(fmt.Errorf("%w: give the server's folder with --data", err))
			}
			d, err := db.Open(path)
			if err != nil {
				return cli.Failed(err)
			}
			defer d.Close()
			told, err := do(d, strings.TrimSpace(args[0]))
			if err == nil {
				fmt.Fprintln(command.OutOrStdout(), cli.Printable(told))
			}
			return cli.Failed(err)
		}}
	}
	return []*cobra.Command{
		command("remove ID", "Take an entry off its board, by the number in its link", remove),
		command("ban NAME|FINGERPRINT|KEY", "Shut a player's key or token out, and end their game", ban(true)),
		command("unban NAME|FINGERPRINT|KEY", "Let a player in again", ban(false)),
		command("backup FILE", "Copy the database to a new file", func(d *db.DB, path string) (string, error) { return "Wrote " + path, d.Backup(path) }),
	}
}

func remove(d *db.DB, link string) (string, error) {
	id, err := strconv.ParseInt(strings.TrimPrefix(link[strings.LastIndexAny(link, "/#")+1:], "run-"), 10, 64)
	if err != nil {
		return "", fmt.Errorf("%.40q is no entry: give the number at the end of its link", link)
	}
	entry, err := d.Remove(id)
	return fmt.Sprintf("Removed %d points by %s from %s", entry.Score, entry.Who(), entry.Code), err
}

func ban(banned bool) errand {
	return func(d *db.DB, who string) (string, error) {
		credential, err := credentialOf(d, who)
		if err == nil {
			err = d.Ban(credential, banned)
		}
		return map[bool]string{false: "Unbanned ", true: "Banned "}[banned] + credential, err
	}
}

func credentialOf(d *db.DB, who string) (string, error) {
	if key, _, _, _, err := ssh.ParseAuthorizedKey([]byte(who)); err == nil {
		return ssh.FingerprintSHA256(key), nil
	}
	hash, isFingerprint := strings.CutPrefix(who, "SHA256:")
	if sum, err := base64.RawStdEncoding.DecodeString(hash); isFingerprint && err == nil && len(sum) == 32 {
		return who, nil
	}
	return d.Credential(who)
}
