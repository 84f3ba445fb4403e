package web

import (
	"fmt"
	"io"
	"net"
	"time"

	"mythmaze/cmd/mythmaze-server/internal/limit"
)

// A seated listener turns away the connections that there is no seat for.
type seated struct {
	net.Listener
	seats *limit.Seats
}

type seatedConn struct {
	*net.TCPConn
	free func()
}

func (c seatedConn) Close() error {
	c.free()
	return c.TCPConn.Close()
}

func (l seated) Accept() (net.Conn, error) {
	for {
		conn, err := l.Listener.Accept()
		if err != nil {
			return nil, err
		}
		free, why := l.seats.Take(limit.Origin(conn.RemoteAddr().String()))
		if why == nil {
			return seatedConn{conn.(*net.TCPConn), free}, nil
		}
		go func() {
			defer conn.Close()
			_ = conn.SetDeadline(time.Now().Add(100 * time.Millisecond))
			fmt.Fprintf(conn, "HTTP/1.1 503 Service Unavailable\r\nConnection: close\r\nRetry-After: 10\r\nContent-Length: %d\r\n\r\n%v", len(why.Error()), why)
			_, _ = io.CopyN(io.Discard, conn, 16<<10) // closing with its request unread would lose the answer
		}()
	}
}
