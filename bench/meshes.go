package main

import (
	"context"
	"fmt"
	"log"
	"runtime"

	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
)

// solve runs the exact solver alone, with no deadline and no route to compare with. A caller gets more: see public.go.
func solve(q workload.Query) algo.Result {
	return exact.Solve(context.Background(), q.Net, q.Ends, exact.Options{})
}

// proven solves a query, and ends the benchmark unless the answer is a simple route that is called optimal.
func proven(q workload.Query) algo.Result {
	got := solve(q)
	if got.Status != algo.Optimal || !q.Net.IsSimple(got.Route, q.Ends) {
		log.Fatalf("%s %v: got %s with route %v", q.Name, q.Ends, got.Status, got.Route)
	}
	return got
}

// raceDijkstra times the solver and one widest-path search on each query.
func raceDijkstra(queries []workload.Query) (ours, dijkstra sample) {
	for _, q := range queries {
		proven(q)
		seconds := repeatedly.race(func() { solve(q) }, func() { algo.AnyWidest(q.Net, q.Ends) })
		ours, dijkstra = append(ours, seconds[0]), append(dijkstra, seconds[1])
	}
	return ours, dijkstra
}

func (r *report) dijkstraRow(work string, queries []workload.Query, target float64) (ours, dijkstra sample) {
	ours, dijkstra = raceDijkstra(queries)
	ratios := ours.over(dijkstra)
	r.row(work, "One Dijkstra", duration(ours.median()), fmt.Sprintf("%s; all %d proven", ratios.slowdown(), len(queries)),
		verdict(fmt.Sprintf("Median ≤ %v×", target), ratios.median() <= target))
	return ours, dijkstra
}

func (r *report) geometricRow(nodes, count int, target float64) []workload.Query {
	queries := workload.Geometric(nodes, count)
	ours, dijkstra := r.dijkstraRow("Geometric, "+number(nodes)+" nodes", queries, target)
	r.plot.add(meshPanel, solverSeries, queries, ours)
	r.plot.add(meshPanel, dijkstraSeries, queries, dijkstra)
	return queries
}

func meshRows(r *report) {
	const queries, target = 200, 5
	for _, nodes := range []int{1000, 10_000} {
		r.geometricRow(nodes, queries, target)
		r.dijkstraRow("Grid, "+number(nodes)+" nodes", workload.Grid(nodes, queries), target)
	}
}

func largeMeshRow(r *report) {
	const target = 100
	var bytesPerLink sample
	queries := r.geometricRow(100_000, workload.PairsPerMesh, 10)
	for _, q := range queries {
		bytesPerLink = append(bytesPerLink, float64(allocatedCold(func() { solve(q) }))/float64(len(q.Net.Links())))
	}
	worst := bytesPerLink.worst()
	r.row("Memory on that mesh, "+number(len(queries[0].Net.Links()))+" links", "", number(bytesPerLink.median())+" bytes a link",
		"Worst "+number(worst)+" bytes a link", verdict(fmt.Sprintf("≤ %d bytes a link", target), worst <= target))
}

// allocatedCold returns all that a call allocates with no buffers to reuse, which is at least its peak.
func allocatedCold(call func()) uint64 {
	before := collect()
	call()
	return collect().TotalAlloc - before.TotalAlloc
}

// collect returns the memory statistics after two collections, which empty every sync.Pool.
func collect() (stats runtime.MemStats) {
	runtime.GC()
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats
}
