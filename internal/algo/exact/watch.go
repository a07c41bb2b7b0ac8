package exact

import (
	"context"
	"time"
)

const reportInterval = 100 * time.Millisecond

// interrupted is the panic that unwinds a search from any depth. It never leaves the package.
type interrupted struct{}

// watch runs the rest of a search with the meter reporting progress, until it returns or ctx ends.
func (s *search) watch(ctx context.Context, progress func(), run func()) {
	defer func() {
		if r := recover(); r != nil && r != (interrupted{}) {
			panic(r)
		}
	}()
	// Timers do not fire during a busy loop in WebAssembly, so the deadline is read from the clock.
	deadline, hasDeadline := ctx.Deadline()
	var reported time.Time
	s.meter.Check = func() {
		now := time.Now()
		if now.Sub(reported) >= reportInterval {
			reported = now
			progress()
		}
		if ctx.Err() != nil || hasDeadline && now.After(deadline) {
			panic(interrupted{})
		}
	}
	s.meter.Check()
	run()
}
