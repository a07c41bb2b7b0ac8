//go:build js && wasm

// Command wasm is the browser's half of the benchmark. It defines one global function, solve(set, query, repeats), which
// solves a query that many times and returns the route as JSON.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/network"
)

func main() {
	var queries []workload.Query
	loaded := -1
	js.Global().Set("solve", js.FuncOf(func(_ js.Value, args []js.Value) any {
		if set := args[0].Int(); set != loaded {
			queries, loaded = workload.Portable()[set].Queries(), set
		}
		q := queries[args[1].Int()]
		var route network.Route
		for range args[2].Int() {
			route = exact.Solve(context.Background(), q.Net, q.Ends, exact.Options{}).Route
		}
		return string(workload.Must(json.Marshal(route)))
	}))
	select {}
}
