package main

import (
	"encoding/json"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/network"
)

// browserRows solves each query in Chromium and then natively. It runs from the repository's root.
func browserRows(r *report) {
	const target = 4
	if _, err := os.Stat("node_modules/@playwright/test"); err != nil {
		r.skip("WebAssembly in Chromium", "Playwright is not installed (run `npm ci`)")
		return
	}
	dir := workload.Must(os.MkdirTemp("", "hdroute-bench"))
	defer os.RemoveAll(dir)
	driver := buildDriver(dir)
	requests := workload.Must(driver.StdinPipe())
	browser := remote{requests, json.NewDecoder(workload.Must(driver.StdoutPipe()))}
	check(driver.Start())
	for s, set := range workload.Portable() {
		var there, here sample
		for i, q := range set.Queries() {
			seconds := browser.race(s, i, q)
			there, here = append(there, seconds[0]), append(here, seconds[1])
		}
		ratios := there.over(here)
		r.row("In Chromium: "+set.Name, "Native", duration(there.median()),
			fmt.Sprintf("%s; all %d routes identical", ratios.slowdown(), len(ratios)),
			verdict(fmt.Sprintf("≤ %d×", target), ratios.median() <= target))
	}
	check(requests.Close())
	check(driver.Wait())
}

// remote is the conversation with browser.ts.
type remote struct {
	requests io.Writer
	answers  *json.Decoder
}

// race returns the seconds that a query takes in the browser and natively, and ends the benchmark if the routes differ.
func (r remote) race(set, index int, q workload.Query) [2]float64 {
	const batch, rounds = 0.01, 3 // A call into the page costs a fraction of a millisecond.
	native := func() { solve(q) }
	repeats, want := 1+int(batch/repeatedly.race(native)[0]), proven(q).Route
	best := [2]float64{math.Inf(1), math.Inf(1)}
	for range rounds {
		workload.Must(fmt.Fprintln(r.requests, set, index, repeats))
		var got struct {
			Route   network.Route
			Seconds float64
		}
		check(r.answers.Decode(&got))
		if !slices.Equal(got.Route, want) {
			log.Fatalf("%s %v: route %v natively, but %v in the browser", q.Name, q.Ends, want, got.Route)
		}
		best[0] = min(best[0], got.Seconds/float64(repeats))
		best[1] = min(best[1], timeBatch(native, repeats).Seconds()/float64(repeats))
	}
	return best
}

// buildDriver compiles the browser's half into dir, and returns the command that runs it.
func buildDriver(dir string) *exec.Cmd {
	module := filepath.Join(dir, "bench.wasm")
	build := command("go", slices.Concat([]string{"build"}, shippedFlags(), []string{"-o", module, "./bench/wasm"})...)
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	check(build.Run())
	script := workload.Must(command("npx", "esbuild", "bench/browser.ts", "--format=esm", "--log-level=warning").Output())
	root := strings.TrimSpace(string(workload.Must(command("go", "env", "GOROOT").Output())))
	chromium, _ := exec.LookPath("chromium") // Without it, Playwright uses its own.
	return command("node", "--input-type=module", "--eval", string(script), "--",
		"browser", filepath.Join(root, "lib", "wasm", "wasm_exec.js"), module, chromium)
}

// shippedFlags asks the Makefile how the playground's WebAssembly is compiled.
func shippedFlags() []string {
	ask := command("make", "-s", "--no-print-directory", "-f", "Makefile", "-f", "-", "wasm-flags")
	ask.Stdin = strings.NewReader("wasm-flags: ; @echo $(WASM_INLINING)\n")
	return strings.Fields(string(workload.Must(ask.Output())))
}

func command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Stderr = os.Stderr
	return cmd
}
