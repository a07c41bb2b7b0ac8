package server

import (
	"bufio"
	"context"
	"errors"
	"io"
	"log/slog"
	"net"
	"net/http"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/hdroute/hdroute/internal/server/throttle"
)

// pipeListener accepts connections in memory, on which a test's clock can be moved at will.
type pipeListener chan net.Conn

func (l pipeListener) Addr() net.Addr { return &net.TCPAddr{} }
func (l pipeListener) Close() error   { close(l); return nil }
func (l pipeListener) Accept() (net.Conn, error) {
	if conn, open := <-l; open {
		return conn, nil
	}
	return nil, net.ErrClosed
}

// statusOf sends a request in two parts with a pause between them. It returns 0 if the server hangs up.
func statusOf(t *testing.T, first string, pause time.Duration, rest string) (status int) {
	synctest.Test(t, func(t *testing.T) {
		readsBody := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if _, err := io.Copy(io.Discard, r.Body); err != nil {
				w.WriteHeader(http.StatusRequestTimeout)
			}
		})
		listener := make(pipeListener)
		go func() { _ = Serve(t.Context(), listener, readsBody, slog.New(slog.DiscardHandler)) }()
		client, served := net.Pipe()
		listener <- served
		go func() {
			_, _ = io.WriteString(client, first)
			time.Sleep(pause)
			_, _ = io.WriteString(client, rest)
		}()
		if response, err := http.ReadResponse(bufio.NewReader(client), nil); err == nil {
			status = response.StatusCode
			response.Body.Close()
		}
		client.Close()
		time.Sleep(time.Hour)
	})
	return status
}

func TestSlowAndLongRequestsEndAtTheirLimits(t *testing.T) {
	const start, step = "POST / HTTP/1.1\r\nHost: h\r\nContent-Length: 1\r\n", time.Millisecond
	// net/http allows itself one buffer of 4 KB beyond the limit that it is given.
	headers := func(size int) string {
		return start + "X: " + strings.Repeat("x", size+4096-len(start)-len("X: \r\n\r\n")) + "\r\n\r\n"
	}
	for name, c := range map[string]struct {
		first string
		pause time.Duration
		rest  string
		want  int
	}{
		"headers in time":  {start, 10*time.Second - step, "\r\nx", http.StatusOK},
		"headers too late": {start, 10*time.Second + step, "\r\nx", 0},
		"body in time":     {start + "\r\n", time.Minute - step, "x", http.StatusOK},
		"body too late":    {start + "\r\n", time.Minute + step, "x", http.StatusRequestTimeout},
		"longest headers":  {headers(64 << 10), 0, "x", http.StatusOK},
		"one byte more":    {headers(64<<10 + 1), 0, "x", http.StatusRequestHeaderFieldsTooLarge},
	} {
		if got := statusOf(t, c.first, c.pause, c.rest); got != c.want {
			t.Errorf("%s: status %d, want %d", name, got, c.want)
		}
	}
}

func TestTheQueueForSolvesEndsOnePastItsLength(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue, room := newThrottles(1).solving, min(runtime.GOMAXPROCS(0), 8)+256
		outcomes := make(chan error)
		for range room + 1 {
			go func() {
				outcomes <- queue.Do(context.Background(), func() error { time.Sleep(time.Millisecond); return nil })
			}()
		}
		refused := 0
		for range room + 1 {
			if errors.Is(<-outcomes, throttle.ErrBusy) {
				refused++
			}
		}
		if refused != 1 {
			t.Errorf("%d of %d were refused, want 1", refused, room+1)
		}
	})
}
