package hdroute_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hdroute/hdroute"
)

const twoWaysRound = "S -> a 20\na -> D 20\nS -> b 15\nb -> D 100\n"

func read(t *testing.T, text string) *hdroute.Network {
	t.Helper()
	net, err := hdroute.Read(strings.NewReader(text), hdroute.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return net
}

func solveText(t *testing.T, text string, query hdroute.Query) *hdroute.Report {
	t.Helper()
	report, err := read(t, text).Solve(t.Context(), query)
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
				`"fewest_hops":{"route":["S","D"],"fd_capacity":1,"capacity":1},"airtime":{"route":["S","a","D"],"fd_capacity":4,"capacity":2},"gain":0,` +
				`"schedule":[{"from":"S","to":"a","capacity":4,"start":0,"end":0.5},` +
				`{"from":"a","to":"D","capacity":4,"start":0.5,"end":1}],"notes":[]}`,
		},
		{
			"S -> a 4\nD -> a 4\n",
			`{"status":"no-route","capacity":0,"upper_bound":0,"route":[],"source":"S","destination":"D",` +
				`"algorithm":"exact","widest":{"route":[],"fd_capacity":0,"capacity":0},` +
				`"fewest_hops":{"route":[],"fd_capacity":0,"capacity":0},"airtime":{"route":[],"fd_capacity":0,"capacity":0},"gain":0,"schedule":[],` +
				`"reach":{"count":1,"nearest":["a"]},"notes":[]}`,
		},
	} {
		report := solveText(t, test.text, hdroute.Query{Compare: true})
		report.Input = hdroute.Input{}
		got, err := json.Marshal(report)
		if err != nil || string(got) != test.want {
			t.Errorf("got  %s (%v)\nwant %s", got, err, test.want)
		}
	}
}

func TestEveryAlgorithmAnswers(t *testing.T) {
	for _, name := range []string{"exact", "paper", "exhaustive"} {
		report := solveText(t, twoWaysRound, hdroute.Query{Algorithm: name, Compare: true, Stats: true})
		if report.Status != hdroute.Optimal || report.Route[1] != "b" || math.Abs(report.Gain-7.0/23) > 1e-12 || report.Stats == nil {
			t.Errorf("%s: %+v", name, report)
		}
	}
	report := solveText(t, twoWaysRound, hdroute.Query{Algorithm: "widest"})
	if report.Status != hdroute.Feasible || report.Capacity != 10 || report.UpperBound != 20 {
		t.Errorf("widest: %+v", report)
	}
}

func TestReachableIsGivenOnlyWhenDecided(t *testing.T) {
	for _, test := range []struct {
		query hdroute.Query
		want  string
	}{
		{hdroute.Query{}, "null"},
		{hdroute.Query{AtLeast: 13}, "true"},
		{hdroute.Query{AtLeast: 300.0 / 23}, "true"},
		{hdroute.Query{AtLeast: 13.05}, "false"},
		{hdroute.Query{AtLeast: 13, Algorithm: "widest"}, "null"},
		{hdroute.Query{AtLeast: 21, Algorithm: "widest"}, "false"},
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
	report, err := read(t, text.String()).Solve(ctx, hdroute.Query{
		Algorithm: "paper",
		Progress:  func(*hdroute.Report) { stop() },
	})
	if err != nil {
		t.Fatal(err)
	}
	if report.Status != hdroute.Stopped || !slices.Equal(report.Route, []string{"S", "r0", "D"}) || report.UpperBound <= 5 {
		t.Errorf("report = %+v", report)
	}
}

func TestEndsMayBeUniqueLabels(t *testing.T) {
	report := solveText(t, "n1 -> n2 5\nnode n1 label Roof\nnode n2 label n1\n", hdroute.Query{From: "Roof", To: "n2"})
	if report.Source != "n1" || report.Capacity != 5 {
		t.Errorf("report = %+v", report)
	}
}

func TestBadQueriesNameTheCause(t *testing.T) {
	net := read(t, "mast -> n2 5\nn2 -> n3 5\nnode n2 label twin\nnode n3 label twin\n")
	for want, query := range map[string]hdroute.Query{
		"no source and no node named S: choose one with --from":                        {To: "n2"},
		"no destination and no node named D: choose one with --to":                     {From: "n2"},
		`unknown source "MAS": no node has that name or label; the closest are "mast"`: {From: "MAS", To: "n2"},
		`"twin" is the label of 2 nodes`:                                               {From: "mast", To: "twin"},
		`are both "n2"`:                                                                {From: "n2", To: "n2"},
		`unknown algorithm "fast"`:                                                     {From: "mast", To: "n2", Algorithm: "fast"},
		"greater than zero, not NaN":                                                   {From: "mast", To: "n2", AtLeast: math.NaN()},
	} {
		_, err := net.Solve(t.Context(), query)
		if problem, ok := errors.AsType[*hdroute.Error](err); !ok || !strings.Contains(problem.Message, want) {
			t.Errorf("error = %v, want one with %q", err, want)
		}
	}
}

// Small capacities make many routes tie, and there the choice could depend on what else has been found.
func TestTheBestRouteDoesNotDependOnTheComparison(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	names := []string{"S", "D", "0", "1", "2", "3", "4", "5", "6"}
	for range 500 {
		text := "S -> 0 1\n0 -> D 1\n"
		for range 18 {
			text += fmt.Sprintf("%s <-> %s %d\n", names[random.IntN(len(names))], names[random.IntN(len(names))], 1+random.IntN(3))
		}
		alone, compared := solveText(t, text, hdroute.Query{}), solveText(t, text, hdroute.Query{Compare: true})
		if !slices.Equal(alone.Route, compared.Route) || alone.Capacity != compared.Capacity || alone.Status != compared.Status {
			t.Fatalf("got %v alone and %v compared in\n%s", alone.Route, compared.Route, text)
		}
		if alone.Widest.Route != nil || alone.FewestHops.Route != nil || compared.Widest.Route == nil || compared.FewestHops.Route == nil {
			t.Fatalf("the comparison routes must come exactly when asked for: %+v, %+v", alone, compared)
		}
	}
}

func TestANetworkThatWasNotReadIsAnError(t *testing.T) {
	for _, net := range []*hdroute.Network{nil, {}} {
		if _, err := net.Solve(t.Context(), hdroute.Query{}); err == nil || net.Input().Format != "" {
			t.Errorf("%v is answered", net)
		}
	}
}

func TestACallerCannotChangeANetworkThroughItsReport(t *testing.T) {
	net := read(t, "from,to,rate\nS,D,1\nS,S,1\n")
	first, _ := net.Solve(t.Context(), hdroute.Query{Stats: true})
	first.Notes[0], first.Input.Notes[0], first.Input.Columns[0], first.Stats.Work["passes"] = "", "", "", -1
	second, _ := net.Solve(t.Context(), hdroute.Query{Stats: true})
	if second.Notes[0] == "" || second.Input.Notes[0] == "" || second.Input.Columns[0] != "rate" || second.Stats.Work["passes"] != 1 {
		t.Errorf("report = %+v", second)
	}
}

func FuzzReadAndSolve(f *testing.F) {
	for _, text := range []string{twoWaysRound, "S,D,1e308\n", "digraph { S -> D [label=2] }", "(a | b) & !a"} {
		f.Add(text, "", 0.0)
	}
	f.Fuzz(func(t *testing.T, text, from string, atLeast float64) {
		ctx, stop := context.WithTimeout(t.Context(), time.Second)
		defer stop()
		net, err := hdroute.Read(strings.NewReader(text), hdroute.ReadOptions{MaxLinks: 1000})
		if err == nil {
			var report *hdroute.Report
			if report, err = net.Solve(ctx, hdroute.Query{From: from, AtLeast: atLeast, Compare: true}); err == nil {
				_, err = json.Marshal(report)
			}
		}
		reduced, other := hdroute.Reduce(strings.NewReader(text), hdroute.ReduceOptions{MaxLinks: 1000})
		if other == nil {
			_, other = reduced.Decide(ctx)
		}
		for _, err := range []error{err, other} {
			if _, ok := errors.AsType[*hdroute.Error](err); err != nil && !ok {
				t.Errorf("%v does not blame the input", err)
			}
		}
	})
}
