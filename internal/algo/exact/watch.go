package exact

import (
	"context"
	"time"
)

const reportInterval = 100 * time.Millisecond

// interrupted is the panic that unwinds a search from any depth. It never leaves the package.
type interrupted struct{}

// closeGapUntilStopped runs closeGap with the meter reporting progress, until it returns or ctx ends.
func (s *search) closeGapUntilStopped(ctx context.Context) {
	if ctx.Done() == nil && s.options.Progress == nil {
		s.closeGap()
		return
	}
	defer func() {
		s.meter.Check = nil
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
			s.report()
		}
		if ctx.Err() != nil || hasDeadline && now.After(deadline) {
			panic(interrupted{})
		}
	}
	s.meter.Check()
	s.closeGap()
}

func (s *search) report() {
	if s.options.Progress != nil {
		s.options.Progress(s.result())
	}
}
