package workload

import (
	"math"
	"time"
)

// Stopwatch times calls. Other programs can only make a call slower, so it takes the best of several rounds.
type Stopwatch struct {
	// Clock gives the time since some fixed moment.
	Clock func() time.Duration
	// Batch is the least time for which a call is repeated in a round. It must be well above the clock's resolution.
	Batch  time.Duration
	Rounds int
}

// WallClock is the time since the program started.
func WallClock() time.Duration { return time.Since(started) }

var started = time.Now()

// Race returns the seconds that each contender takes. They take turns, so that all meet the same conditions.
func (s Stopwatch) Race(contenders ...func()) []float64 {
	best, repeats := make([]float64, len(contenders)), make([]int, len(contenders))
	for i := range contenders {
		best[i], repeats[i] = math.Inf(1), 1
	}
	for range s.Rounds {
		for i, run := range contenders {
			elapsed := s.time(run, repeats[i])
			for ; elapsed < s.Batch; elapsed = s.time(run, repeats[i]) {
				repeats[i] *= 2
			}
			best[i] = min(best[i], elapsed.Seconds()/float64(repeats[i]))
		}
	}
	return best
}

func (s Stopwatch) time(run func(), repeats int) time.Duration {
	start := s.Clock()
	for range repeats {
		run()
	}
	return s.Clock() - start
}
