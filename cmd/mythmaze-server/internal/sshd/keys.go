package sshd

import (
	"bytes"
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"golang.org/x/crypto/ssh"

	"mythmaze/game/store"
	"mythmaze/levelgen/plaintext"
)

// HostKey reads the server's key, and on the first start makes it.
func HostKey(path string) (ssh.Signer, error) {
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(text) == 0 {
		_, key, _ := ed25519.GenerateKey(nil)
		block, _ := ssh.MarshalPrivateKey(key, "")
		text = pem.EncodeToMemory(block)
		if err = os.WriteFile(path, nil, 0o600); err == nil { // whose mode the key then keeps
			err = store.WriteText(path, string(text))
		}
	}
	if err != nil {
		return nil, err
	}
	key, err := ssh.ParsePrivateKey(text)
	if err != nil {
		return nil, fmt.Errorf("%s is no host key: %w", path, err)
	}
	return key, nil
}

// ReadAllowed returns the keys in a file like authorized_keys, and an error for the first
// line that holds none.
func ReadAllowed(path string) ([]ssh.PublicKey, error) {
	text, err := store.ReadText(path, 1<<20)
	var keys []ssh.PublicKey
	if err == nil {
		keys, err = parseAllowed(text)
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return keys, err
}

func parseAllowed(text string) (keys []ssh.PublicKey, first error) {
	number := 0
	for line := range plaintext.Lines(text) {
		number++
		if line = strings.Join(strings.Fields(strings.Trim(line, "\ufeff")), " "); line == "" || line[0] == '#' {
			continue
		}
		if key, _, _, _, err := ssh.ParseAuthorizedKey([]byte(line)); err == nil {
			keys = append(keys, key)
		} else if first == nil {
			first = fmt.Errorf("line %d is no public key, such as ssh-ed25519 AAAA…", number)
		}
	}
	return keys, first
}

// fingerprintField is where the handshake leaves that of the key which was proved. A
// callback also sees keys that a client only offers.
const fingerprintField = "fingerprint"

func (s *Server) config() *ssh.ServerConfig {
	told := false
	private := func() error {
		why := &ssh.BannerError{Err: errors.New("the key is not allowed")}
		if !told {
			told, why.Message = true, banner(errors.New("this server is private: ask its keeper to add your public key"))
		}
		return why
	}
	config := &ssh.ServerConfig{
		MaxAuthTries: 20,
		PublicKeyCallback: func(_ ssh.ConnMetadata, key ssh.PublicKey) (*ssh.Permissions, error) {
			if certificate, ok := key.(*ssh.Certificate); ok { // which is renewed, where its key stays
				key = certificate.Key
			}
			if !s.allows(key) {
				return nil, private()
			}
			return &ssh.Permissions{Extensions: map[string]string{fingerprintField: ssh.FingerprintSHA256(key)}}, nil
		},
		// A client tries this after its keys. It asks nothing, and lets a guest in.
		KeyboardInteractiveCallback: func(ssh.ConnMetadata, ssh.KeyboardInteractiveChallenge) (*ssh.Permissions, error) {
			if s.AllowFile != "" {
				return nil, private()
			}
			return &ssh.Permissions{}, nil
		},
	}
	config.AddHostKey(s.HostKey)
	return config
}

// allows lets a bad line shut out only the one whom it was meant for.
func (s *Server) allows(key ssh.PublicKey) bool {
	if s.AllowFile == "" {
		return true
	}
	keys, err := ReadAllowed(s.AllowFile)
	if err != nil {
		s.Log.Error("allowed keys", "error", err.Error())
	}
	return slices.ContainsFunc(keys, func(allowed ssh.PublicKey) bool { return bytes.Equal(allowed.Marshal(), key.Marshal()) })
}
