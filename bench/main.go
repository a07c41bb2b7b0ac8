// Command bench measures the exact solver side by side with its rivals, and prints a Markdown table.
// docs/performance.md explains the rows. It exits 1 on a wrong answer, and marks a missed target in the table.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"runtime"
	"runtime/pprof"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/bench/workload"
)

// group is some rows of the table, under the name that selects them.
type group struct {
	name string
	run  func(*report)
}

var groups = []group{
	{"queries", queryRows},
	{"first", firstQueryRows},
	{"clusters", clusterRows},
	{"backhaul", largeClusterRows},
	{"timeout", timeoutRows},
	{"corpus", corpusRows},
	{"meshes", meshRows},
	{"large", largeMeshRow},
	{"gonum", gonumRow},
	{"paper", paperRows},
	{"formulas", formulaRows},
	{"structured", structuredRows},
	{"noise", noiseRows},
	{"stop", stopRows},
	{"browser", browserRows},
}

func main() {
	log.SetFlags(0)
	var names []string
	for _, g := range groups {
		names = append(names, g.name)
	}
	rows := flag.String("rows", strings.Join(names, ","), "the groups of rows to measure")
	plot := flag.String("plot", "", "write time against size to this SVG `file`; the full plot needs meshes, large, paper and formulas")
	profile := flag.String("profile", "", "write a processor profile to this `file`")
	flag.Parse()
	if *firstQuery != "" {
		timeFirstQuery(*firstQuery, flag.Arg(0), flag.Arg(1))
		return
	}
	chosen := strings.Split(*rows, ",")
	for _, name := range chosen {
		if !slices.Contains(names, name) {
			log.Fatalf("no rows are named %q: choose from %s", name, strings.Join(names, ", "))
		}
	}
	if *profile != "" {
		check(pprof.StartCPUProfile(workload.Must(os.Create(*profile))))
		defer pprof.StopCPUProfile()
	}

	fmt.Printf("%s, %s/%s, %d cores\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	r := newReport()
	for _, g := range groups {
		if slices.Contains(chosen, g.name) {
			g.run(r)
		}
	}
	if *plot != "" {
		check(os.WriteFile(*plot, []byte(r.plot.svg()), 0o644))
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
