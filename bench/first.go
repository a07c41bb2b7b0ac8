package main

import (
	"flag"
	"fmt"
	"os"
	"runtime"
	"strconv"
	"time"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
)

var firstQuery = flag.String("first-query", "", "print the seconds of one query of this `file`, between the two nodes that follow")

// timeFirstQuery is the whole work of a new process.
func timeFirstQuery(path, from, to string) {
	net := workload.Must(hdroute.Read(workload.Must(os.Open(path)), hdroute.ReadOptions{}))
	runtime.GC() // The reader's garbage is not the query's.
	fmt.Print(timeBatch(func() { ask(net, hdroute.Query{From: from, To: to}, time.Minute) }, 1).Seconds())
}

// firstQueryRows times queries that find no buffers to reuse and little in the caches. The Dijkstra search is still warm.
func firstQueryRows(r *report) {
	queries := workload.Geometric(10_000, workload.PairsPerMesh)
	net, file := queries[0].Net, workload.Must(os.CreateTemp("", "hdroute-bench"))
	defer os.Remove(file.Name())
	workload.Must(file.Write(nativeText(net)))
	check(file.Close())
	var first, dijkstra sample
	for _, q := range queries {
		child := command(workload.Must(os.Executable()), "-first-query", file.Name(), net.Node(q.Ends.Source).Name, net.Node(q.Ends.Destination).Name)
		first = append(first, workload.Must(strconv.ParseFloat(string(workload.Must(child.Output())), 64)))
		dijkstra = append(dijkstra, repeatedly.race(func() { algo.AnyWidest(net, q.Ends) })...)
	}
	r.row("Geometric, 10,000 nodes: the first query of a new process", "One warm Dijkstra", duration(first.median()),
		first.over(dijkstra).slowdown()+"; slowest "+duration(first.worst()), "")
}
