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

// stopRows runs searches that cannot finish in time: random 3SAT far beyond any clause-learning solver.
func stopRows(r *report) {
	const target = 0.1
	for _, variables := range []int{500, 4000} {
		q := workload.Formulas(variables, 1)[0]
		var lateness sample
		for timeout := time.Millisecond; timeout < 10*time.Second; timeout = timeout * 3 / 2 {
			start := time.Now()
			solveFor(q, timeout, nil)
			lateness = append(lateness, (time.Since(start) - timeout).Seconds())
		}
		worst := slices.Max(lateness)
		r.row(fmt.Sprintf("Stopping at %d moments, %s links", len(lateness), number(len(q.Net.Links()))), "",
			duration(lateness.median())+" late", "Worst "+duration(worst)+" late", verdict("≤ 100 ms", worst <= target))
	}

	const patience, megabyte = time.Minute, 1e6
	q := workload.Formulas(500, 1)[0]
	var held sample
	idle, next := float64(collect().HeapAlloc), time.Now()
	got := solveFor(q, patience, func(algo.Result) {
		if time.Now().After(next) {
			held, next = append(held, (float64(collect().HeapAlloc)-idle)/megabyte), time.Now().Add(time.Second)
		}
	})
	r.row("Memory over a minute, "+number(len(q.Net.Links()))+" links", "", number(held.median())+" MB",
		fmt.Sprintf("At most %s MB in the first half, %s MB in the second; %s conflicts",
			number(slices.Max(held[:len(held)/2])), number(slices.Max(held[len(held)/2:])), number(got.Work["conflicts"])), "")
}

func solveFor(q workload.Query, timeout time.Duration, progress func(algo.Result)) algo.Result {
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	got := exact.Solve(ctx, q.Net, q.Ends, exact.Options{Progress: progress})
	if got.Status != algo.Stopped || got.Route == nil || got.UpperBound < got.Capacity {
		log.Fatalf("%s: got %s with capacity %v and bound %v", q.Name, got.Status, got.Capacity, got.UpperBound)
	}
	return got
}
