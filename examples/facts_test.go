package examples_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
)

// facts computes the numbers of each example's sentence, in their order, and checks what it claims in words.
var facts = map[string]func(s study) []float64{
	"fd-is-not-hd": func(s study) []float64 {
		return []float64{s.Widest.FDCapacity, s.Widest.Capacity, s.Bottleneck.In, s.Bottleneck.Out, s.Capacity, s.percentGain()}
	},
	"near-double": func(s study) []float64 {
		return []float64{s.Widest.FDCapacity, s.Bottleneck.In, s.Capacity, s.Widest.Capacity, s.percentGain()}
	},
	"order-matters": func(s study) []float64 {
		s.claim("the same links", slices.Equal(s.sortedLinks(s.Route), s.sortedLinks(s.Widest.Route)))
		return []float64{s.Capacity, s.Widest.Capacity}
	},
	"long-way-round": func(s study) []float64 {
		return []float64{hops(s.Route), s.Capacity, hops(s.FewestHops.Route), s.FewestHops.Capacity}
	},
	"direct-link": func(s study) []float64 {
		s.claim("no relay", hops(s.Route) == 1)
		return []float64{s.Capacity, s.Widest.FDCapacity, s.Widest.Capacity}
	},
	"fast-last-link": func(s study) []float64 {
		toM := must(s.net.Solve(s.t.Context(), hdroute.Query{To: "m"}))
		s.claim("another way to m", toM.Route[1] != s.Route[1])
		return []float64{toM.Capacity, algo.TurnCapacity(s.Schedule[0].Capacity, s.Schedule[1].Capacity)}
	},
	"misleading-cycle": func(s study) []float64 {
		return []float64{algo.TurnCapacity(s.link("S", "v1"), s.link("v1", "D")), s.paper().Walks[0].Capacity, s.Capacity}
	},
	"line-digraph": func(s study) []float64 {
		run := s.paper()
		s.claim("v2 twice", strings.Count(run.Walks[0].Nodes, "v2") == 2)
		return []float64{float64(run.Iterations), run.Best.Capacity}
	},
	"clique": func(s study) []float64 {
		run := s.paper()
		s.claim("more iterations than cycles", run.Status == algo.Optimal && !run.CyclesCapped && run.Iterations > run.Cycles)
		return []float64{float64(len(s.file.Network.Nodes()) - 2), float64(run.Cycles), float64(run.Iterations), run.Best.Capacity}
	},
	"cable": func(s study) []float64 {
		s.claim("by cable while it receives", s.Media[1] == "cable" && s.Bottleneck.Simultaneous && s.Capacity == s.Bottleneck.In)
		return []float64{s.Widest.FDCapacity, s.Widest.Capacity, s.Capacity}
	},
	"second-radio": func(s study) []float64 {
		s.claim("the slower link, on the other radio", s.Schedule[1].Capacity < s.link("a", "D") && s.Media[0] != s.Media[1])
		return []float64{s.Capacity, s.Widest.Capacity}
	},
	"what-to-upgrade": func(s study) []float64 {
		net := s.file.Network
		doubled := func(id network.LinkID) float64 {
			return must(solve.Network(s.t.Context(), net.WithCapacity(2*net.Link(id).Capacity, id), s.file.Ends, solve.Query{})).Capacity
		}
		weakest, other := net.Between(net.Lookup("S"), net.Lookup("a")), net.Between(net.Lookup("b"), net.Lookup("c"))
		s.claim("the weakest link", !slices.ContainsFunc(net.Links(), func(l network.Link) bool { return l.Capacity < net.Link(weakest).Capacity }))
		s.claim("no change", doubled(weakest) == s.Capacity)
		return []float64{net.Link(weakest).Capacity, s.Capacity, net.Link(other).Capacity, doubled(other)}
	},
	"layered": func(s study) []float64 {
		s.claim("one search", s.paper().Cycles == 0 && s.paper().Iterations == 0)
		return []float64{s.routesFrom(s.file.Ends.Source), s.Capacity, s.Widest.Capacity}
	},
	"grid": func(s study) []float64 {
		const slow = 12
		for i, slot := range s.Schedule[1:] {
			s.claim("no two slow links in a row", max(slot.Capacity, s.Schedule[i].Capacity) > slow)
		}
		return []float64{s.Capacity, s.Widest.Capacity}
	},
	"radio-mesh": func(s study) []float64 {
		s.claim("a detour", hops(s.Route) > hops(s.Widest.Route))
		return []float64{s.Capacity, s.percentGain()}
	},
	"running-example": func(s study) []float64 {
		r := s.reduced
		return []float64{float64(len(r.Formula.Clauses)), float64(len(r.Pairs)), float64(len(s.file.Network.Nodes()))}
	},
	"unsatisfiable": func(s study) []float64 {
		fitting, all := s.assignments()
		s.claim("nothing fits", fitting == 0)
		s.claim("no route reaches Z", !algo.Reaches(s.Capacity, s.reduced.Z))
		return []float64{all}
	},
	"tea-or-coffee": func(s study) []float64 {
		values := must(solve.Formula(s.t.Context(), s.reduced, solve.FormulaQuery{})).Values
		for v, name := range s.reduced.Formula.Names {
			s.claim("coffee with milk, and no tea", values[v] == (name != "tea"))
		}
		s.claim("a route of Z", algo.Reaches(s.Capacity, s.reduced.Z) && algo.Reaches(s.reduced.Z, s.Capacity))
		fitting, all := s.assignments()
		return []float64{fitting, all}
	},
}

// study is a solved example. For a formula, the file is the network that it reduces to.
type study struct {
	*hdroute.Report
	net     *hdroute.Network
	t       *testing.T
	file    *format.File
	reduced *reduction.Reduction
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func open(t *testing.T, example examples.Example) study {
	s := study{t: t}
	if example.Formula {
		s.reduced = must(reduction.New(must(formula.Parse(example.Text)), reduction.Options{}))
		graph := s.reduced.Build(reduction.Merged, nil)
		s.file = &format.File{Network: graph.Network, Ends: graph.Ends}
		s.net = must(hdroute.Reduce(strings.NewReader(example.Text), hdroute.ReduceOptions{})).Network()
	} else {
		s.file = must(format.Read(strings.NewReader(example.Text), format.Options{}))
		s.net = must(hdroute.Read(strings.NewReader(example.Text), hdroute.ReadOptions{}))
	}
	s.Report = must(s.net.Solve(t.Context(), hdroute.Query{Compare: true}))
	return s
}

func (s study) claim(what string, holds bool) {
	if !holds {
		s.t.Errorf("this claim is false: %s", what)
	}
}

func (s study) percentGain() float64 {
	return must(strconv.ParseFloat(strings.TrimSuffix(phrase.Percent(s.Gain), "%"), 64))
}

func (s study) paper() *linedigraph.Trace {
	return must(linedigraph.Record(s.t.Context(), s.file.Network, s.file.Ends, 0))
}

func hops(route []string) float64 { return float64(len(route) - 1) }

// link returns a link's capacity, or 0 if there is none.
func (s study) link(from, to string) float64 {
	net := s.file.Network
	if id := net.Between(net.Lookup(from), net.Lookup(to)); id != network.NoLink {
		return net.Link(id).Capacity
	}
	return 0
}

func (s study) sortedLinks(route []string) (capacities []float64) {
	for i, to := range route[1:] {
		capacities = append(capacities, s.link(route[i], to))
	}
	return slices.Sorted(slices.Values(capacities))
}

// routesFrom counts the routes of a network without cycles.
func (s study) routesFrom(node network.NodeID) (routes float64) {
	if node == s.file.Ends.Destination {
		return 1
	}
	for _, arc := range s.file.Network.Out(node) {
		routes += s.routesFrom(s.file.Network.Link(arc.Link).To)
	}
	return routes
}

func (s study) assignments() (fitting, all float64) {
	f := s.reduced.Formula
	for bits := range 1 << len(f.Names) {
		values := make(formula.Assignment, len(f.Names))
		for v := range values {
			values[v] = bits>>v&1 == 1
		}
		if all++; len(f.Falsified(values)) == 0 {
			fitting++
		}
	}
	return fitting, all
}
