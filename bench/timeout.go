package main

import (
	"fmt"
	"log"
	"time"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo/algotest"
)

func timeoutRows(r *report) {
	cables := algotest.Sites(205, 5, 2)
	cables.Cables = true
	r.timeoutRow("a mesh", workload.Geometric(100_000, 10))
	r.timeoutRow("sites", workload.Clustered(10, algotest.Sites(130, 8, 3)))
	r.timeoutRow("sites with cables", workload.Clustered(10, cables))
}

// timeoutRow measures by the clock how late a whole query with its comparison routes ends, with no buffers to reuse.
func (r *report) timeoutRow(kind string, queries []workload.Query) {
	const target = 20 * time.Millisecond
	var c caller
	var late sample
	for _, q := range queries {
		for timeout := time.Millisecond; timeout < 300*time.Millisecond; timeout *= 3 {
			call := c.prepare(q, true, timeout)
			collect()
			start := time.Now()
			got := call()
			if elapsed := time.Since(start); elapsed > timeout {
				late = append(late, (elapsed - timeout).Seconds())
			}
			if got.Status != hdroute.Optimal && got.Status != hdroute.Stopped || len(got.Route) == 0 || got.UpperBound < got.Capacity {
				log.Fatalf("%s %v: got %s with capacity %v and bound %v", q.Name, q.Ends, got.Status, got.Capacity, got.UpperBound)
			}
		}
	}
	r.row(fmt.Sprintf("Lateness of %d timeouts, %s of a million links", len(late), kind), "", duration(late.median()),
		"Worst "+duration(late.worst()), verdict("≤ "+duration(target.Seconds()), late.worst() <= target.Seconds()))
}
