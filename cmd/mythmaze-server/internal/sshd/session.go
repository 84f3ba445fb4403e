package sshd

import (
	"image"
	"slices"

	"golang.org/x/crypto/ssh"
)

// heededVariables tell what a terminal can show.
var heededVariables = []string{"COLORTERM", "NO_COLOR", "LANG", "LC_ALL", "LC_CTYPE", "RUNEWIDTH_EASTASIAN"}

// A session is a channel, with what its client has asked for.
type session struct {
	ssh.Channel
	env      map[string]string
	terminal bool
	command  string
	// windows holds the latest size.
	windows chan image.Point
}

// accept takes requests up to the one that starts something, and reports whether that came.
func accept(offer ssh.NewChannel) (*session, bool) {
	channel, requests, err := offer.Accept()
	if err != nil {
		return nil, false
	}
	s := &session{Channel: channel, env: map[string]string{}, windows: make(chan image.Point, 1)}
	for request := range requests {
		granted := s.prepare(request)
		if _ = request.Reply(granted, nil); granted && (request.Type == "shell" || request.Type == "exec") {
			go func() {
				for request := range requests {
					_ = request.Reply(request.Type == "window-change" && s.prepare(request), nil)
				}
			}()
			return s, true
		}
	}
	return nil, false
}

// prepare reports whether a request is granted. Forwarding and subsystems are not.
func (s *session) prepare(request *ssh.Request) bool {
	var (
		terminal struct {
			Name                         string
			Columns, Rows, Width, Height uint32
			Modes                        string
		}
		window   struct{ Columns, Rows, Width, Height uint32 }
		variable struct{ Name, Value string }
		exec     struct{ Command string }
	)
	switch kind, payload := request.Type, request.Payload; {
	case kind == "pty-req" && ssh.Unmarshal(payload, &terminal) == nil:
		s.terminal, s.env["TERM"] = true, terminal.Name
		s.resize(terminal.Columns, terminal.Rows)
	case kind == "window-change" && ssh.Unmarshal(payload, &window) == nil:
		s.resize(window.Columns, window.Rows)
	case kind == "env" && ssh.Unmarshal(payload, &variable) == nil && slices.Contains(heededVariables, variable.Name):
		s.env[variable.Name] = variable.Value
	case kind == "exec" && ssh.Unmarshal(payload, &exec) == nil:
		s.command = exec.Command
	default:
		return kind == "shell"
	}
	return true
}

// resize replaces a size that the game has not read yet.
func (s *session) resize(columns, rows uint32) {
	select {
	case <-s.windows:
	default:
	}
	s.windows <- image.Pt(int(min(columns, 1<<16)), int(min(rows, 1<<16)))
}
