package main

import (
	"context"
	"fmt"
	"log"
	"slices"
	"time"

	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
)

// watchman is a context that ends once a search has had its processor time. It notes the stretches for which the search
// did not look at it, since a stop that comes at the start of one is answered only at its end.
type watchman struct {
	context.Context
	last, until time.Duration
	stretches   sample
}

func (w *watchman) Err() error {
	now := processorTime()
	w.stretches, w.last = append(w.stretches, (now-w.last).Seconds()), now
	if now >= w.until {
		return context.DeadlineExceeded
	}
	return nil
}

// solveFor runs a search as the command line does, and returns its stretches from the call to the return.
func solveFor(q workload.Query, patience time.Duration) sample {
	ctx, cancel := context.WithCancel(context.Background())
	options := exact.Options{Prefer: algo.Widest(q.Net, q.Ends)}
	start := processorTime()
	w := &watchman{Context: ctx, last: start, until: start + patience}
	got := exact.Solve(w, q.Net, q.Ends, options)
	_ = w.Err()
	cancel()
	if !q.Net.IsSimple(got.Route, q.Ends) || got.UpperBound < got.Capacity {
		log.Fatalf("%s: got %s with capacity %v and bound %v", q.Name, got.Status, got.Capacity, got.UpperBound)
	}
	return w.stretches
}

// stopRows uses random 3SAT far beyond any clause-learning solver, for searches that cannot finish.
func stopRows(r *report) {
	r.stopRow("a mesh", workload.Geometric(100_000, 10))
	r.stopRow("a reduction", workload.Formulas(500, 1))
	r.stopRow("a reduction", workload.Formulas(2300, 1))
	r.endlessRow(workload.Formulas(500, 1)[0])
}

func (r *report) stopRow(kind string, queries []workload.Query) {
	const patience, target = 10 * time.Second, 0.1
	var all sample
	for _, q := range queries {
		all = append(all, solveFor(q, patience)...)
	}
	worst := all.worst()
	r.row(fmt.Sprintf("Delay of a stop, %s of %s links", kind, number(len(queries[0].Net.Links()))), "",
		duration(all.median()), "Worst "+duration(worst), verdict("≤ 100 ms", worst <= target))
}

func (r *report) endlessRow(q workload.Query) {
	const patience, megabyte = 30 * time.Second, 1e6
	var held sample
	idle, next := float64(collect().HeapAlloc), processorTime()
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	until := next + patience
	got := exact.Solve(ctx, q.Net, q.Ends, exact.Options{Progress: func(algo.Result) {
		if now := processorTime(); now >= until {
			cancel()
		} else if now >= next {
			held, next = append(held, (float64(collect().HeapAlloc)-idle)/megabyte), now+time.Second
		}
	}})
	r.row(fmt.Sprintf("Memory over %s of a reduction, %s links", duration(patience.Seconds()), number(len(q.Net.Links()))), "", number(held.median())+" MB",
		fmt.Sprintf("At most %s MB in the first half, %s MB in the second; %s after %s conflicts",
			number(slices.Max(held[:len(held)/2])), number(slices.Max(held[len(held)/2:])), got.Status, number(got.Work["conflicts"])), "")
}
