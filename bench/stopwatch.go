package main

import (
	"math"
	"time"
)

// stopwatch times calls in processor time. Other programs can only make a call slower, so it takes the best of several
// rounds.
type stopwatch struct {
	// batch is the least time for which a call is repeated in a round. It must be well above the clock's resolution.
	batch  time.Duration
	rounds int
}

var (
	repeatedly = stopwatch{batch: 500 * time.Microsecond, rounds: 5}
	// once is for calls that take long enough by themselves.
	once = stopwatch{rounds: 1}
)

// race returns the seconds that each contender takes. They take turns, so that all meet the same conditions.
func (s stopwatch) race(contenders ...func()) []float64 {
	best, repeats := make([]float64, len(contenders)), make([]int, len(contenders))
	for i := range contenders {
		best[i], repeats[i] = math.Inf(1), 1
	}
	for range s.rounds {
		for i, run := range contenders {
			elapsed := timeBatch(run, repeats[i])
			for ; elapsed < s.batch; elapsed = timeBatch(run, repeats[i]) {
				repeats[i] *= 2
			}
			best[i] = min(best[i], elapsed.Seconds()/float64(repeats[i]))
		}
	}
	return best
}

func timeBatch(run func(), repeats int) time.Duration {
	start := processorTime()
	for range repeats {
		run()
	}
	return processorTime() - start
}
