package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"log"
	"time"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
)

// caller asks queries as a program does: through the public package, by name, and with a deadline.
type caller struct {
	source *network.Network
	read   *hdroute.Network
}

func nativeText(net *network.Network) []byte {
	var text bytes.Buffer
	w := bufio.NewWriter(&text)
	hdnet.Write(w, net, network.NoEnds(), nil)
	check(w.Flush())
	return text.Bytes()
}

// prepare reads the query's network, unless it was the last one, and returns the call that answers it.
func (c *caller) prepare(q workload.Query, compare bool, timeout time.Duration) func() *hdroute.Report {
	if c.source != q.Net {
		c.source, c.read = q.Net, workload.Must(hdroute.Read(bytes.NewReader(nativeText(q.Net)), hdroute.ReadOptions{}))
	}
	net, query := c.read, hdroute.Query{From: q.Net.Node(q.Ends.Source).Name, To: q.Net.Node(q.Ends.Destination).Name, Compare: compare}
	return func() *hdroute.Report { return ask(net, query, timeout) }
}

func ask(net *hdroute.Network, query hdroute.Query, timeout time.Duration) *hdroute.Report {
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	return workload.Must(net.Solve(ctx, query))
}

func queryRows(r *report) {
	if queries := corpusQueries(r); queries != nil {
		r.queryRow(corpusWork, queries, [2]float64{})
	}
	r.queryRow("Geometric, 1,000 nodes", workload.Geometric(1000, 200), [2]float64{})
	r.queryRow("Geometric, 10,000 nodes", workload.Geometric(10_000, 200), [2]float64{2, 4})
	r.queryRow("Grid, 10,000 nodes", workload.Grid(10_000, 200), [2]float64{})
	r.queryRow("Geometric, 100,000 nodes", workload.Geometric(100_000, workload.PairsPerMesh), [2]float64{})
}

// queryRow times whole queries without and with the routes to compare. A target of zero is none.
func (r *report) queryRow(work string, queries []workload.Query, targets [2]float64) {
	var c caller
	var times [3]sample
	for _, q := range queries {
		alone, compared := c.prepare(q, false, time.Minute), c.prepare(q, true, time.Minute)
		if got, want := compared(), proven(q).Capacity; got.Status != hdroute.Optimal || !algo.Reaches(got.Capacity, want) || !algo.Reaches(want, got.Capacity) {
			log.Fatalf("%s %v: the public package gives %s at %v, want %v", q.Name, q.Ends, got.Status, got.Capacity, want)
		}
		for i, seconds := range repeatedly.race(func() { alone() }, func() { compared() }, func() { algo.AnyWidest(q.Net, q.Ends) }) {
			times[i] = append(times[i], seconds)
		}
	}
	for i, kind := range []string{": a whole query", ": with three routes to compare"} {
		ratios, target := times[i].over(times[2]), ""
		if targets[i] > 0 {
			target = verdict(fmt.Sprintf("Median ≤ %v×", targets[i]), ratios.median() <= targets[i])
		}
		r.row(work+kind, "One Dijkstra", duration(times[i].median()), ratios.slowdown()+"; slowest "+duration(times[i].worst()), target)
	}
}
