package main

import (
	"context"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/corpus"
)

const (
	paperCNF      = "p cnf 5 3\n-1 2 3 0\n4 1 -2 0\n-1 3 -5 0\n%\n0\n"
	contradiction = "(a | b) & (!a | b) & (a | !b) & (!a | !b)"
)

func TestSatAnswersAsSolversDo(t *testing.T) {
	for text, want := range map[string]outcome{
		"p cnf 3 2\n1 2 0\n-1 0\n":   {status: 10, stdout: "s SATISFIABLE\nv -1 2 -3 0\n"},
		"(rain or sun) and not rain": {status: 10, stdout: "c 1: rain = false\nc 2: sun = true\ns SATISFIABLE\nv -1 2 0\n"},
		"p cnf 0 0":                  {status: 10, stdout: "s SATISFIABLE\nv 0\n"},
		contradiction:                {status: 20, stdout: "s UNSATISFIABLE\n"},
		"p cnf 1 1\n0\n":             {status: 20, stdout: "s UNSATISFIABLE\n"},
	} {
		if got := invoke(t, text, "sat", "-").expect(t, want.status); got.stdout != want.stdout {
			t.Errorf("%q gives\n%s", text, got.stdout)
		}
	}
}

func TestSatReadsSATLIB(t *testing.T) {
	invoke(t, "", "sat", corpus.Path(t, "formulas/uf20-01.cnf")).expect(t, 10, "91 clauses over 20 variables", "s SATISFIABLE")
}

func TestAStoppedSatIsUnknown(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	runOn(stopped, console{}, contradiction, "sat", "-").expect(t, 3, "s UNKNOWN")
}

func TestReduceWritesEachStage(t *testing.T) {
	for stage, links := range map[string]int{"gadgets": 22, "split": 23, "padded": 35, "merged": 35} {
		got := invoke(t, paperCNF, "reduce", "-", "--stage", stage, "--format", "csv").expect(t, 0, "3 forbidden pairs")
		if rows := strings.Count(got.stdout, "\n") - 1; rows != links {
			t.Errorf("%s has %d links, want %d", stage, rows, links)
		}
	}
}

func TestAReducedFormulaSolvesToItsCapacity(t *testing.T) {
	for text, want := range map[string]float64{paperCNF: 6, contradiction: 3} {
		network := invoke(t, text, "reduce", "-", "-z", "4").expect(t, 0).stdout
		if got := invoke(t, network, "solve", "-", "--json").report(t).Capacity; got != want {
			t.Errorf("%q gives %v, want %v", text, got, want)
		}
	}
}

func TestBadFormulas(t *testing.T) {
	invoke(t, "a &\n(b | c", "sat", "-").expect(t, 2, "line 2, column 1")
	invoke(t, "", "sat", "-").expect(t, 2, "no formula")
	invoke(t, "a", "reduce", "-", "-z", "0").expect(t, 2, "Z must be")
	invoke(t, "a", "reduce", "-", "--epsilon", "1").expect(t, 2, "ε must")
	invoke(t, strings.Repeat("1 0 -1 0\n", 1000), "reduce", "-").expect(t, 2, "past the limit of 5,000,000")
}
