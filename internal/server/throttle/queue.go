package throttle

import (
	"context"
	"errors"
	"sync/atomic"
	"time"
)

// ErrBusy means that the server has no room just now, whoever asks.
var ErrBusy = errors.New("the server is busy")

// Queue lets a few jobs run at once and a few more wait their turn.
type Queue struct {
	running, admitted chan struct{}
	maxWait           time.Duration
}

// NewQueue returns a Queue in which a job waits no longer than maxWait.
func NewQueue(running, waiting int, maxWait time.Duration) *Queue {
	return &Queue{running: make(chan struct{}, running), admitted: make(chan struct{}, running+waiting), maxWait: maxWait}
}

// Do runs a job when its turn comes. It returns ErrBusy if the queue is full or does not move in time.
func (q *Queue) Do(ctx context.Context, job func() error) error {
	select {
	case q.admitted <- struct{}{}:
		defer func() { <-q.admitted }()
	default:
		return ErrBusy
	}
	select {
	case q.running <- struct{}{}:
		defer func() { <-q.running }()
		return job()
	case <-time.After(q.maxWait):
		return ErrBusy
	case <-ctx.Done():
		return ctx.Err()
	}
}

// Budget is a number of bytes that all open requests share.
type Budget struct{ left atomic.Int64 }

// NewBudget returns a Budget of which nothing is held.
func NewBudget(bytes int64) *Budget {
	budget := &Budget{}
	budget.left.Store(bytes)
	return budget
}

// Hold sets bytes aside until Release, or returns ErrBusy and holds nothing.
func (b *Budget) Hold(bytes int64) error {
	if b.left.Add(-bytes) < 0 {
		b.Release(bytes)
		return ErrBusy
	}
	return nil
}

// Release returns bytes that were held.
func (b *Budget) Release(bytes int64) { b.left.Add(bytes) }
