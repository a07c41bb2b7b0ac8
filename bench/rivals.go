package main

import (
	"context"
	"flag"
	"fmt"
	"log"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/paper"
)

// gonumRow shows that the baseline is no straw man. gonum has no widest path, so it finds the one of least total time.
func gonumRow(r *report) {
	queries := workload.Geometric(10_000, workload.PairsPerMesh)
	graph := simple.NewWeightedDirectedGraph(0, 0)
	for _, link := range queries[0].Net.Links() {
		graph.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(link.From), T: simple.Node(link.To), W: link.Time()})
	}
	var ours, theirs sample
	for _, q := range queries {
		seconds := repeatedly.race(
			func() { algo.AnyWidest(q.Net, q.Ends) },
			func() { path.DijkstraFromTo(simple.Node(q.Ends.Source), simple.Node(q.Ends.Destination), graph) },
		)
		ours, theirs = append(ours, seconds[0]), append(theirs, seconds[1])
	}
	r.row("Our Dijkstra, geometric, 10,000 nodes", "gonum's `DijkstraFromTo`", duration(ours.median()), speedup(ours, theirs),
		verdict("Faster", ours.total() < theirs.total()))
}

// The paper's algorithm can spend half a minute on a query before it gives up at its own default of 10,000 iterations.
var iterations = flag.Int("iterations", 2000, "the budget of the paper's algorithm")

func paperRows(r *report) {
	r.paperRow("Layered, 20 layers of 50", workload.Layered(10), 30)
	queries := workload.Geometric(1000, workload.PairsPerMesh)
	r.plot.add(meshPanel, paperSeries, queries, r.paperRow("Geometric, 1,000 nodes", queries, 100))

	// The plot starts one size lower than the table.
	queries = workload.Geometric(100, workload.PairsPerMesh)
	ours, dijkstra := raceDijkstra(queries)
	_, theirs, _ := racePaper(queries)
	r.plot.add(meshPanel, solverSeries, queries, ours)
	r.plot.add(meshPanel, dijkstraSeries, queries, dijkstra)
	r.plot.add(meshPanel, paperSeries, queries, theirs)
}

func (r *report) paperRow(work string, queries []workload.Query, target float64) sample {
	ours, theirs, gaveUp := racePaper(queries)
	r.row(work, "The paper's algorithm", duration(ours.median()),
		fmt.Sprintf("%s; it gave up on %d of %d at %s iterations", speedup(ours, theirs), gaveUp, len(queries), number(*iterations)),
		verdict(fmt.Sprintf("≥ %v× faster", target), theirs.total() >= target*ours.total()))
	return theirs
}

// racePaper times the solver and the paper's algorithm, the latter up to its budget.
func racePaper(queries []workload.Query) (ours, theirs sample, gaveUp int) {
	for _, q := range queries {
		var got algo.Result
		theirs = append(theirs, once.race(func() {
			got = workload.Must(paper.Solve(context.Background(), q.Net, q.Ends, paper.Options{MaxIterations: *iterations}))
		})...)
		ours = append(ours, repeatedly.race(func() { solve(q) })...)
		if best := proven(q).Capacity; !algo.Reaches(best, got.Capacity) || !algo.Reaches(got.UpperBound, best) {
			log.Fatalf("%s %v: the solver proves %v, the paper's algorithm %v to %v", q.Name, q.Ends, best, got.Capacity, got.UpperBound)
		}
		if got.Status == algo.Stopped {
			gaveUp++
		}
	}
	return ours, theirs, gaveUp
}
