package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/bench/workload"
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
	requests, answers := workload.Must(driver.StdinPipe()), json.NewDecoder(workload.Must(driver.StdoutPipe()))
	check(driver.Start())
	for s, set := range workload.Portable() {
		var browser, native sample
		for i, q := range set.Queries() {
			workload.Must(fmt.Fprintln(requests, s, i))
			var there workload.Timing
			check(answers.Decode(&there))
			here := workload.Time(q)
			if !slices.Equal(here.Route, there.Route) {
				log.Fatalf("%s %v: route %v natively, but %v in the browser", q.Name, q.Ends, here.Route, there.Route)
			}
			browser, native = append(browser, there.Seconds), append(native, here.Seconds)
		}
		ratios := browser.over(native)
		r.row("In Chromium: "+set.Name, "Native", duration(browser.median()),
			fmt.Sprintf("%s; all %d routes identical", ratios.slowdown(), len(ratios)),
			verdict(fmt.Sprintf("≤ %d×", target), ratios.median() <= target))
	}
	check(requests.Close())
	check(driver.Wait())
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
