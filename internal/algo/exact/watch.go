package exact

import (
	"context"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
)

const reportInterval = 100 * time.Millisecond

// interrupted is the panic that unwinds a search from any depth. It never leaves the package.
type interrupted struct{}

// runWatched is run with the meter reporting progress, and ending the search when ctx ends.
func (s *search) runWatched(ctx context.Context) {
	defer func() {
		if r := recover(); r != nil && r != (interrupted{}) {
			panic(r)
		}
	}()
	var reported time.Time
	s.meter.Check = func() {
		if now := time.Now(); s.pastFirstPass && now.Sub(reported) >= reportInterval {
			reported = now
			s.report()
		}
		if algo.Ended(ctx) {
			s.interrupt()
		}
	}
	s.run()
}

// interrupt ends the search, unless it has no route to show.
func (s *search) interrupt() {
	if !s.pastFirstPass {
		if s.options.Prefer == nil {
			return
		}
		s.offerPreferred()
		s.prove(s.walker.level()) // The first pass has no limits, so its level holds for every route.
	}
	panic(interrupted{})
}

func (s *search) report() {
	if s.options.Progress != nil {
		var now algo.Result
		s.describe(&now)
		s.options.Progress(now)
	}
}
