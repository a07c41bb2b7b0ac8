package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/phrase"
)

// timeoutFlag limits a search.
type timeoutFlag struct {
	Timeout time.Duration `placeholder:"TIME" help:"Stop the search after a time such as 30s, as Ctrl-C does, with the best found so far."`
}

// Validate is called by kong.
func (f timeoutFlag) Validate() error {
	if f.Timeout < 0 {
		return fmt.Errorf("--timeout must not be negative, but is %v", f.Timeout)
	}
	return nil
}

// interruptible returns a context that ends on Ctrl-C, or after the timeout unless that is zero.
// Outside such a stretch, and on a second press, Ctrl-C ends the process as usual.
func interruptible(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	if timeout == 0 {
		return ctx, stop
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	return ctx, func() { cancel(); stop() }
}

// quietFor spares a quick search the flicker of a status line.
const quietFor = 300 * time.Millisecond

// progress returns a function that shows a search's bounds on the terminal, or nil if nobody is watching.
func (c *console) progress() func(*engine.Report) {
	if !c.stderrIsTerminal {
		return nil
	}
	start := time.Now()
	return func(report *engine.Report) {
		if elapsed := time.Since(start); elapsed >= quietFor {
			c.status("%.1f s: found %s, at most %s. Ctrl-C stops.", elapsed.Seconds(), phrase.Number(report.Capacity), phrase.Number(report.UpperBound))
		}
	}
}
