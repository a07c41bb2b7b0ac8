//go:build !unix

package main

import "github.com/hdroute/hdroute/bench/workload"

// processorTime falls back on the wall clock.
var processorTime = workload.WallClock
