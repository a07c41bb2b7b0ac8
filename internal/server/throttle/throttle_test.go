package throttle

import (
	"context"
	"errors"
	"net/netip"
	"testing"
	"testing/synctest"
	"time"
)

func TestAllowanceEndsOnePastItsBurstAndRefills(t *testing.T) {
	limiter, client, now := NewLimiter(Rate{Burst: 10, PerSecond: 2}), netip.MustParseAddr("192.0.2.1"), time.Now()
	if wait := limiter.Take(client, 10, now); wait != 0 {
		t.Fatalf("the burst must wait %v", wait)
	}
	for range 3 {
		if wait := limiter.Take(client, 1, now); wait != time.Second/2 {
			t.Fatalf("one more must wait %v, however often it is refused", wait)
		}
	}
	if wait := limiter.Take(client, 1, now.Add(time.Second/2)); wait != 0 {
		t.Errorf("after waiting, must wait %v again", wait)
	}
}

func TestWhoSharesAnAllowance(t *testing.T) {
	for _, c := range []struct {
		first, second string
		shared        bool
	}{
		{"192.0.2.1", "192.0.2.2", false},
		{"192.0.2.1", "::ffff:192.0.2.1", true},
		{"2001:db8::1", "2001:db8::ffff:2", true},
		{"2001:db8::1", "2001:db8:0:1::1", false},
	} {
		limiter, now := NewLimiter(Rate{Burst: 1, PerSecond: 1}), time.Now()
		limiter.Take(netip.MustParseAddr(c.first), 1, now)
		if shared := limiter.Take(netip.MustParseAddr(c.second), 1, now) > 0; shared != c.shared {
			t.Errorf("%+v: got %v", c, shared)
		}
	}
}

func TestLimiterForgetsIdleClientsOnly(t *testing.T) {
	limiter, busy, now := NewLimiter(Rate{Burst: 1, PerSecond: 1}), netip.MustParseAddr("192.0.2.1"), time.Now()
	limiter.Take(busy, 1, now)
	other := netip.MustParseAddr("10.0.0.0")
	for range 3 * generationSize {
		other = other.Next()
		limiter.Take(other, 1, now)
		if limiter.Take(busy, 1, now) == 0 {
			t.Fatal("a busy client got a new allowance")
		}
	}
	if kept := len(limiter.recent) + len(limiter.older); kept > 2*generationSize {
		t.Errorf("%d clients are kept", kept)
	}
}

func TestQueue(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue, finish, results := NewQueue(1, 2, time.Minute), make(chan struct{}), make(chan error)
		start := func(ctx context.Context) {
			go func() { results <- queue.Do(ctx, func() error { <-finish; return nil }) }()
			synctest.Wait()
		}
		expect := func(what string, want error, after time.Duration) {
			from := time.Now()
			if err := <-results; !errors.Is(err, want) || time.Since(from) != after {
				t.Errorf("%s gave %v after %v", what, err, time.Since(from))
			}
		}
		impatient, giveUp := context.WithCancel(t.Context())
		for _, ctx := range []context.Context{t.Context(), t.Context(), impatient, t.Context()} {
			start(ctx)
		}
		expect("one past the queue", ErrBusy, 0)
		giveUp()
		expect("giving up", context.Canceled, 0)
		expect("waiting in vain", ErrBusy, time.Minute)
		start(t.Context())
		close(finish)
		expect("the running job", nil, 0)
		expect("the next job", nil, 0)
	})
}

func TestBudget(t *testing.T) {
	budget := NewBudget(10)
	if budget.Hold(6) != nil || budget.Hold(5) == nil || budget.Hold(4) != nil || budget.Hold(1) == nil {
		t.Fatal("the budget does not end at its last byte")
	}
	budget.Release(6)
	if err := budget.Hold(6); err != nil {
		t.Error(err)
	}
}
