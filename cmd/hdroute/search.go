package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/hdroute/hdroute"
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
func (c *console) progress() func(*hdroute.Report) {
	if !c.stderrIsTerminal {
		return nil
	}
	start := time.Now()
	return func(report *hdroute.Report) {
		if elapsed := time.Since(start); elapsed >= quietFor {
			measure := measureOf(report)
			c.status("%.1f s: found %s, at most %s. Ctrl-C stops.", elapsed.Seconds(), measure.Text(report.Capacity), measure.Text(report.UpperBound))
		}
	}
}

// showElapsed keeps the time on the status line until stop is called. Nothing else may use the console meanwhile.
func (c *console) showElapsed(doing string) (stop func()) {
	start, ticker, done := time.Now(), time.NewTicker(quietFor), make(chan struct{})
	go func() {
		for {
			select {
			case <-ticker.C:
				c.status("%.1f s: %s. Ctrl-C stops.", time.Since(start).Seconds(), doing)
			case <-done:
				return
			}
		}
	}()
	return func() { done <- struct{}{} }
}
