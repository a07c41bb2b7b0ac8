package exact

import (
	"context"
	"time"
)

const (
	// workPerCheck is well under a millisecond of work.
	workPerCheck   = 4096
	reportInterval = 100 * time.Millisecond
)

// meter counts work in small steps of roughly equal cost. The count, never the clock, steers the search. The clock only
// decides when to report and when to stop.
type meter struct {
	work, nextCheck int
	// check is called every workPerCheck steps, once it is set.
	check func()
}

func (m *meter) add(steps int) {
	m.work += steps
	if m.work >= m.nextCheck {
		m.checkNow()
	}
}

func (m *meter) checkNow() {
	m.nextCheck = m.work + workPerCheck
	if m.check != nil {
		m.check()
	}
}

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
	s.meter.check = func() {
		now := time.Now()
		if now.Sub(reported) >= reportInterval {
			reported = now
			progress()
		}
		if ctx.Err() != nil || hasDeadline && now.After(deadline) {
			panic(interrupted{})
		}
	}
	s.meter.checkNow()
	run()
}
