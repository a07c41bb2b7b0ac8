// Package throttle bounds what clients can make a server spend: requests over time, work at once, and memory.
package throttle

import (
	"net/netip"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// generationSize bounds a Limiter's memory. A client is forgotten once this many others have come since it last did.
const generationSize = 50_000

// Rate is an allowance that starts full and refills steadily.
type Rate struct {
	Burst     int
	PerSecond float64
}

// Limiter gives each client an allowance of its own. It is safe for concurrent use.
type Limiter struct {
	rate Rate

	mu            sync.Mutex
	recent, older map[netip.Prefix]*rate.Limiter
}

// NewLimiter returns a Limiter. The zero Rate allows everything.
func NewLimiter(r Rate) *Limiter {
	return &Limiter{rate: r, recent: map[netip.Prefix]*rate.Limiter{}}
}

// Take spends some of a client's allowance and returns zero. If too little is left, it spends nothing and returns the
// time until there is enough. A cost above the burst takes a whole burst.
func (l *Limiter) Take(client netip.Addr, cost int, now time.Time) (wait time.Duration) {
	if l.rate == (Rate{}) {
		return 0
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	reservation := l.allowance(addressGroup(client)).ReserveN(now, min(cost, l.rate.Burst))
	if wait = reservation.DelayFrom(now); wait > 0 {
		reservation.CancelAt(now)
	}
	return wait
}

func (l *Limiter) allowance(client netip.Prefix) *rate.Limiter {
	if allowance := l.recent[client]; allowance != nil {
		return allowance
	}
	allowance := l.older[client]
	if allowance == nil {
		allowance = rate.NewLimiter(rate.Limit(l.rate.PerSecond), l.rate.Burst)
	}
	if len(l.recent) == generationSize {
		l.older, l.recent = l.recent, map[netip.Prefix]*rate.Limiter{}
	}
	l.recent[client] = allowance
	return allowance
}

// addressGroup groups the addresses that one connection can choose among: with IPv6, a whole /64.
func addressGroup(client netip.Addr) netip.Prefix {
	client = client.Unmap()
	return netip.PrefixFrom(client, min(client.BitLen(), 64)).Masked()
}
