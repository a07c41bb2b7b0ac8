//go:build js && wasm

// Command wasm is the browser's half of the benchmark. It defines one global function, timeQuery(set, query), which
// returns a workload.Timing as JSON.
package main

import (
	"encoding/json"
	"syscall/js"

	"github.com/hdroute/hdroute/bench/workload"
)

func main() {
	var queries []workload.Query
	js.Global().Set("timeQuery", js.FuncOf(func(_ js.Value, args []js.Value) any {
		set, query := args[0].Int(), args[1].Int()
		if query == 0 {
			queries = workload.Portable()[set].Queries()
		}
		return string(workload.Must(json.Marshal(workload.Time(queries[query]))))
	}))
	select {}
}
