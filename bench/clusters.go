package main

import (
	"fmt"
	"slices"
	"time"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
)

// attempts are whole queries that had a time limit.
type attempts struct {
	seconds, ratios, bytesPerLink sample
	proven                        int
}

// attempt asks each query once. Cold queries find no buffers to reuse, and have their memory counted. For its ratio, a
// quick query is then repeated, as the Dijkstra search is.
func attempt(queries []workload.Query, limit time.Duration, cold bool) (a attempts) {
	const quick = 0.02
	var c caller
	for _, q := range queries {
		call := c.prepare(q, false, limit)
		timed := func() {
			a.seconds = append(a.seconds, once.race(func() {
				if call().Status == hdroute.Optimal {
					a.proven++
				}
			})...)
		}
		if cold {
			a.bytesPerLink = append(a.bytesPerLink, float64(allocatedCold(timed))/float64(len(q.Net.Links())))
		} else {
			timed()
		}
		dijkstra := func() { algo.AnyWidest(q.Net, q.Ends) }
		if first := a.seconds[len(a.seconds)-1]; first < quick {
			seconds := repeatedly.race(func() { call() }, dijkstra)
			a.ratios = append(a.ratios, seconds[0]/seconds[1])
		} else {
			a.ratios = append(a.ratios, first/repeatedly.race(dijkstra)[0])
		}
	}
	return a
}

func (a attempts) row(r *report, work, target string) {
	r.row(work, "One Dijkstra", duration(a.seconds.median()),
		fmt.Sprintf("%s; slowest %s; %d of %d proven", a.ratios.slowdown(), duration(a.seconds.worst()), a.proven, len(a.seconds)), target)
}

// withAndWithoutCables calls f with the shapes as they are, and again with their inner links as cables.
func withAndWithoutCables(shapes []algotest.Clusters, f func(suffix string, shapes []algotest.Clusters)) {
	f("", shapes)
	shapes = slices.Clone(shapes)
	for i := range shapes {
		shapes[i].Cables = true
	}
	f(", cables within", shapes)
}

func clusterRows(r *report) {
	const target = 50
	shapes := []algotest.Clusters{
		algotest.Sites(20, 5, 2), algotest.Sites(20, 8, 3), algotest.Sites(40, 5, 2), algotest.Rooms(300, 10, 4), algotest.Rooms(1500, 5, 3),
	}
	withAndWithoutCables(shapes, func(suffix string, shapes []algotest.Clusters) {
		a := attempt(workload.Clustered(40, shapes...), time.Second, false)
		a.row(r, "Sites and rooms up to 40,000 links"+suffix,
			verdict(fmt.Sprintf("All in 1 s, median ≤ %d×", target), a.proven == len(a.seconds) && a.ratios.median() <= target))
	})
	for _, kind := range algotest.ClusterKinds(40) {
		if !kind.Cables && kind.Clusters != shapes[2] && kind.Degree == 0 {
			attempt(workload.Clustered(40, kind.Clusters), time.Second, false).row(r, "Sites, 40 × 40: "+kind.Name, "")
		}
	}
}

func largeClusterRows(r *report) {
	const mostBytes = 200
	withAndWithoutCables([]algotest.Clusters{algotest.Sites(130, 8, 3), algotest.Sites(205, 5, 2)}, func(suffix string, shapes []algotest.Clusters) {
		a := attempt(workload.Clustered(20, shapes...), 10*time.Second, true)
		a.row(r, "Sites of a million links"+suffix, verdict("95% in 10 s", 100*a.proven >= 95*len(a.seconds)))
		r.row("Memory on those", "", number(a.bytesPerLink.median())+" bytes a link", "Worst "+number(a.bytesPerLink.worst())+" bytes a link",
			verdict(fmt.Sprintf("≤ %d bytes a link", mostBytes), a.bytesPerLink.worst() <= mostBytes))
	})
}

// noiseRows gives every link of a reduction its own capacity, so that the optimum takes many formulas to find.
func noiseRows(r *report) {
	for _, variables := range []int{50, 100} {
		queries := workload.Formulas(variables, 5)
		for i, q := range queries {
			queries[i] = q.Perturbed(uint64(i), 0.2)
		}
		attempt(queries, 5*time.Second, false).row(r, fmt.Sprintf("Reductions of %d variables with noise, 5 s each", variables), "")
	}
}
