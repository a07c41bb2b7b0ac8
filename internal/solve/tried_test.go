package solve_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

func TestTriedRouteInWords(t *testing.T) {
	c := algotest.Parse("", "S > a 15, a > D 15, a > b 100, b > c 100, c > a 100, S > e 20, e > D 20, e > f 9, c > g 5, g > c 5")
	for picks, want := range map[string]string{
		"":            "open|||Start at S, and pick nodes in turn until you reach D.||",
		"e":           "open|20|so far|Relay e receives at 20. The link that you pick next sets its limit.|No relay so far is slower than the best route, which carries 10.|",
		"e D":         "arrived|10|from S to D|Relay e sets the limit: it receives at 20 and sends at 20, but never both at once.|No route carries more.|",
		"a D":         "|That is 75% of the best route, which carries 10.|",
		"a D e":       "|The route has reached D. Pick one of its nodes to go back there, or start again.",
		"a D a":       "open|15|",
		"a a":         "open|||Start at S",
		"b":           "|No link leads from S to b.",
		"a c":         "|The link between a and c runs only the other way, from c to a.",
		"e f":         "dead-end|6.21|so far: a dead end|No link leaves f.",
		"a b":         "dead-end|13.04|so far: a dead end|From b, no way leads to D without passing a node twice.",
		"a b c g":     "Every link from g leads to a node that the route has passed.",
		"a b c a":     "|This passes a twice. The same data would go through a again",
		"a b c a D":   "walk|6.52|at most: not a route|Relay by relay this looks like 13.04, but that is not real. This passes a twice, and a must find time for both passes: that leaves it 6.52. Without the loop, a could carry 7.5.||",
		"a b c a a a": "walk|",
	} {
		trial := solve.Trial{Network: c.Net, Ends: c.Ends, Best: 10}
		tried := trial.Judge(nil, network.NoNode)
		for name := range strings.FieldsSeq(picks) {
			tried = trial.Judge(tried.Hops, c.Net.Lookup(name))
		}
		got := strings.Join([]string{string(tried.State), tried.CapacityText, tried.Heading, tried.Sentence, tried.Comparison, tried.Refusal}, "|")
		if !strings.Contains(got, want) {
			t.Errorf("%q gives\n%s\nwant\n%s", picks, got, want)
		}
	}
}

func TestTriedRouteIsCutWhereTheNetworkChanged(t *testing.T) {
	c := algotest.Parse("", "S > a 15, a > D 15")
	tried := solve.Trial{Network: c.Net, Ends: c.Ends}.Judge([]solve.Hop{{To: "a", Medium: "cable"}, {To: "gone"}, {To: "D"}}, network.NoNode)
	if want := "The tried route ends at a: no link leads from there to gone."; tried.Refusal != want || len(tried.Hops) != 1 || tried.Comparison != "" {
		t.Errorf("got %+v", tried)
	}
}

func TestTriedRouteTellsParallelLinksApart(t *testing.T) {
	var b network.Builder
	s, a, d := b.AddNode("S"), b.AddNode("a"), b.AddNode("D")
	b.AddLink(s, a, 20)
	b.AddLink(a, d, 20)
	b.AddLinkOn(a, d, 15, network.Medium{Cable: true})
	trial := solve.Trial{Network: b.Build(), Ends: network.Ends{Source: s, Destination: d}}
	picked := trial.Judge([]solve.Hop{{To: "a"}}, d)
	if want := "Relay a sets the limit: it receives at 20 and sends at 15, both at once, so only the slower link counts."; picked.Sentence != want || picked.Hops[1].Medium != "cable" {
		t.Errorf("a pick gives %+v", picked)
	}
	if named := trial.Judge([]solve.Hop{{To: "a"}, {To: "D"}}, network.NoNode); named.Capacity != 10 {
		t.Errorf("the radio link carries %v", named.Capacity)
	}
}

// A route is open exactly if some pick keeps it so, and no walk beats exhaustive search.
func TestTriedRoutesAgreeWithExhaustiveSearch(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	kinds := []func(int) algotest.Case{func(seed int) algotest.Case {
		net, ends := algotest.Mixed(seed)
		return algotest.Case{Net: net, Ends: ends}
	}}
	for _, family := range algotest.Families() {
		kinds = append(kinds, family.Case)
	}
	for _, kind := range kinds {
		for seed := range 60 {
			c := kind(seed)
			best := algo.Exhaustive(t.Context(), c.Net, c.Ends)
			trial := solve.Trial{Network: c.Net, Ends: c.Ends, Best: best.Capacity}
			if tried := trial.Judge(solve.HopsOf(c.Net, best.Route), network.NoNode); tried.IsBest != (best.Route != nil) {
				t.Fatalf("%v: the best route is judged %+v", c, tried)
			}
			tried := trial.Judge(nil, network.NoNode)
			for range 30 {
				if len(tried.Next) == 0 {
					break
				}
				goesOn := slices.ContainsFunc(tried.Next, func(next solve.NextHop) bool {
					state := trial.Judge(tried.Hops, next.ID).State
					return state == solve.TriedOpen || state == solve.TriedArrived
				})
				if goesOn != (tried.State == solve.TriedOpen) {
					t.Fatalf("%v: %v is %s", c, tried.Hops, tried.State)
				}
				tried = trial.Judge(tried.Hops, tried.Next[r.IntN(len(tried.Next))].ID)
			}
			if c.Net.IsSimple(tried.Route, c.Ends) != (tried.State == solve.TriedArrived) {
				t.Fatalf("%v: %v is %s", c, tried.Hops, tried.State)
			}
			if tried.Nodes[len(tried.Hops)].ID == c.Ends.Destination && !algo.Reaches(best.Capacity, tried.Capacity) {
				t.Fatalf("%v: %v carries %v, more than the best", c, tried.Hops, tried.Capacity)
			}
		}
	}
}
