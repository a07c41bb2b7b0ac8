package main

import (
	"context"
	"fmt"
	"log"
	"path/filepath"
	"time"

	"github.com/hdroute/hdroute/bench/workload"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/algotest/reduced"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/corpus"
)

// satlib is the reduction of a corpus formula.
type satlib struct {
	workload.Query
	satisfiable bool
}

func loadFormulas(patterns ...string) []satlib {
	dir, _ := corpus.Dir()
	var formulas []satlib
	for _, pattern := range patterns {
		for _, path := range workload.Must(filepath.Glob(filepath.Join(dir, "formulas", pattern))) {
			q, satisfiable, err := reduced.SATLIB(path)
			check(err)
			formulas = append(formulas, satlib{q, satisfiable})
		}
	}
	return formulas
}

func (f satlib) mustAgree(who string, reachable bool) {
	if reachable != f.satisfiable {
		log.Fatalf("%s: %s says that satisfiable is %v", f.Name, who, reachable)
	}
}

// formulaRows gives CaDiCaL the easier job: it decides one target, while the solver finds the best route unprompted.
func formulaRows(r *report) {
	const work, target = "Reductions of all `uf` and `uuf`", 3
	if _, ok := corpus.Dir(); !ok {
		r.skip(work, noCorpus)
		return
	}
	if !algotest.HasCaDiCaL() {
		r.skip(work, "`cadical` is not installed")
		return
	}
	var allOurs, allTheirs sample
	for _, variables := range []int{20, 50, 75, 100} {
		var queries []workload.Query
		var ours, theirs sample
		for _, f := range loadFormulas(fmt.Sprintf("u*f%d-*.cnf", variables)) {
			ours = append(ours, once.race(func() { f.mustAgree("the solver", algo.Reaches(proven(f.Query).Capacity, 1)) })...)
			reachable, cpu, err := f.AskCaDiCaL(context.Background(), 1)
			check(err)
			f.mustAgree("CaDiCaL", reachable)
			queries, theirs = append(queries, f.Query), append(theirs, cpu.Seconds())
		}
		r.row(fmt.Sprintf("Reductions, %d formulas of %d variables", len(ours), variables), "CaDiCaL",
			duration(ours.median()), speedup(ours, theirs), "")
		r.plot.add(formulaPanel, solverSeries, queries, ours)
		r.plot.add(formulaPanel, cadicalSeries, queries, theirs)
		allOurs, allTheirs = append(allOurs, ours...), append(allTheirs, theirs...)
	}
	r.row(work, "CaDiCaL", duration(allOurs.median()),
		fmt.Sprintf("%s; %s against %s; all %d right", speedup(allOurs, allTheirs), duration(allOurs.total()), duration(allTheirs.total()), len(allOurs)),
		verdict(fmt.Sprintf("≥ %d× faster", target), allTheirs.total() >= target*allOurs.total()))
}

func structuredRows(r *report) {
	const patience = time.Minute
	formulas := loadFormulas("aim*.cnf", "dubois*.cnf", "flat*.cnf", "hole*.cnf")
	if len(formulas) == 0 {
		r.skip("Structured formulas", noCorpus)
	}
	for _, f := range formulas {
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		var got algo.Result
		seconds := once.race(func() { got = exact.Solve(ctx, f.Net, f.Ends, exact.Options{}) })[0]
		cancel()
		outcome := "Stopped"
		if got.Status != algo.Stopped {
			f.mustAgree("the solver", algo.Reaches(got.Capacity, 1))
			outcome = map[bool]string{true: "Solved: satisfiable", false: "Solved: unsatisfiable"}[f.satisfiable]
		}
		r.row(fmt.Sprintf("Reduction of `%s`, %s links", f.Name, number(len(f.Net.Links()))), "", duration(seconds), outcome, "")
	}
}
