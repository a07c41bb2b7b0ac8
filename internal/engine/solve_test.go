package engine_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
)

const twoWaysRound = "S -> a 20\na -> D 20\nS -> b 15\nb -> D 100\n"

func nativeFile(t *testing.T, text string) *format.File {
	t.Helper()
	file, errors := format.ReadNative(text)
	if len(errors) > 0 {
		t.Fatal(errors[0])
	}
	return file
}

func solveText(t *testing.T, text string, query engine.Query) *engine.Report {
	t.Helper()
	report, err := engine.Solve(t.Context(), nativeFile(t, text), query)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// Scripts depend on these names and shapes. A field may be added here, but none may change.
func TestReportJSON(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{
			"S -> a 4\na -> D 4\nS -> D 1\n",
			`{"status":"optimal","capacity":2,"upper_bound":2,"route":["S","a","D"],"source":"S","destination":"D",` +
				`"algorithm":"exact","bottleneck":{"node":"a","in":4,"out":4},` +
				`"widest":{"route":["S","a","D"],"fd_capacity":4,"capacity":2},` +
				`"fewest_hops":{"route":["S","D"],"fd_capacity":1,"capacity":1},"gain":0,` +
				`"schedule":[{"from":"S","to":"a","capacity":4,"start":0,"end":0.5},` +
				`{"from":"a","to":"D","capacity":4,"start":0.5,"end":1}],"notes":[]}`,
		},
		{
			"S -> a 4\nD -> a 4\n",
			`{"status":"no-route","capacity":0,"upper_bound":0,"route":[],"source":"S","destination":"D",` +
				`"algorithm":"exact","widest":{"route":[],"fd_capacity":0,"capacity":0},` +
				`"fewest_hops":{"route":[],"fd_capacity":0,"capacity":0},"gain":0,"schedule":[],` +
				`"reach":{"count":1,"nearest":["a"]},"notes":[]}`,
		},
	} {
		report := solveText(t, test.text, engine.Query{})
		report.Input = format.Summary{}
		got, err := json.Marshal(report)
		if err != nil || string(got) != test.want {
			t.Errorf("got  %s (%v)\nwant %s", got, err, test.want)
		}
	}
}

func TestEveryAlgorithmAnswers(t *testing.T) {
	for _, name := range []string{"exact", "paper", "exhaustive"} {
		report := solveText(t, twoWaysRound, engine.Query{Algorithm: name, Stats: true})
		if report.Status != algo.Optimal || report.Route[1] != "b" || math.Abs(report.Gain-7.0/23) > 1e-12 || report.Stats == nil {
			t.Errorf("%s: %+v", name, report)
		}
	}
	report := solveText(t, twoWaysRound, engine.Query{Algorithm: "widest"})
	if report.Status != algo.Feasible || report.Capacity != 10 || report.UpperBound != 20 {
		t.Errorf("widest: %+v", report)
	}
}

func TestReachableIsGivenOnlyWhenDecided(t *testing.T) {
	for _, test := range []struct {
		query engine.Query
		want  string
	}{
		{engine.Query{}, "null"},
		{engine.Query{AtLeast: 13}, "true"},
		{engine.Query{AtLeast: 300.0 / 23}, "true"},
		{engine.Query{AtLeast: 13.05}, "false"},
		{engine.Query{AtLeast: 13, Algorithm: "widest"}, "null"},
		{engine.Query{AtLeast: 21, Algorithm: "widest"}, "false"},
	} {
		if got, _ := json.Marshal(solveText(t, twoWaysRound, test.query).Reachable); string(got) != test.want {
			t.Errorf("%+v: reachable = %s, want %s", test.query, got, test.want)
		}
	}
}

func TestStoppedSearchKeepsARouteAndABound(t *testing.T) {
	var text strings.Builder
	text.WriteString("S -> r0 10\nr0 -> D 10\n")
	for i := range 12 {
		for j := range i {
			fmt.Fprintf(&text, "r%d <-> r%d 100\n", i, j)
		}
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	report, err := engine.Solve(ctx, nativeFile(t, text.String()), engine.Query{
		Algorithm: "paper",
		Progress:  func(*engine.Report) { stop() },
	})
	if err != nil {
		t.Fatal(err)
	}
	if report.Status != algo.Stopped || !slices.Equal(report.Route, []string{"S", "r0", "D"}) || report.UpperBound <= 5 {
		t.Errorf("report = %+v", report)
	}
}

func TestEndsMayBeUniqueLabels(t *testing.T) {
	report := solveText(t, "n1 -> n2 5\nnode n1 label Roof\nnode n2 label n1\n", engine.Query{From: "Roof", To: "n2"})
	if report.Source != "n1" || report.Capacity != 5 {
		t.Errorf("report = %+v", report)
	}
}

func TestBadQueriesNameTheCause(t *testing.T) {
	file := nativeFile(t, "mast -> n2 5\nn2 -> n3 5\nnode n2 label twin\nnode n3 label twin\n")
	for want, query := range map[string]engine.Query{
		"no source and no node named S: choose one with --from":                        {To: "n2"},
		"no destination and no node named D: choose one with --to":                     {From: "n2"},
		`unknown source "MAS": no node has that name or label; the closest are "mast"`: {From: "MAS", To: "n2"},
		`"twin" is the label of 2 nodes`:                                               {From: "mast", To: "twin"},
		`are both "n2"`:                                                                {From: "n2", To: "n2"},
		`unknown algorithm "fast"`:                                                     {From: "mast", To: "n2", Algorithm: "fast"},
		"greater than zero, not NaN":                                                   {From: "mast", To: "n2", AtLeast: math.NaN()},
	} {
		_, err := engine.Solve(t.Context(), file, query)
		if problem, ok := fault.From(err); !ok || !strings.Contains(problem.Message, want) {
			t.Errorf("error = %v, want one with %q", err, want)
		}
	}
}
