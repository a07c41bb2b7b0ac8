package reduction

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
)

const smallVariables = 3

// smallFormula has clauses of mixed length, in which literals may repeat and oppose each other.
func smallFormula(seed uint64) *formula.Formula {
	random := rand.New(rand.NewPCG(seed, 1))
	f := &formula.Formula{Names: []string{"a", "b", "c"}, Clauses: make([]formula.Clause, 1+random.IntN(6))}
	for i := range f.Clauses {
		for range 1 + random.IntN(2) + random.IntN(2) {
			f.Clauses[i] = append(f.Clauses[i], formula.Literal{Variable: formula.Variable(random.IntN(smallVariables)), Negated: random.IntN(2) == 0})
		}
	}
	return f
}

func allAssignments() []formula.Assignment {
	var all []formula.Assignment
	for bits := range 1 << smallVariables {
		all = append(all, formula.Assignment{bits&1 > 0, bits&2 > 0, bits&4 > 0})
	}
	return all
}

func eachSmallReduction(t *testing.T, o Options, check func(*Reduction, *Graph)) {
	t.Helper()
	for seed := range uint64(400) {
		r, err := New(smallFormula(seed), o)
		if err != nil {
			t.Fatal(err)
		}
		if check(r, r.Build(Merged, nil)); t.Failed() {
			t.Fatalf("with %+v on %s", o, r.Formula)
		}
	}
}

// routeOf returns the links of the merged graph that a path takes.
func routeOf(t *testing.T, r *Reduction, g *Graph, path Path) network.Route {
	t.Helper()
	stretches, err := r.Follow(path)
	if err != nil {
		t.Fatal(err)
	}
	var route network.Route
	for _, stretch := range stretches {
		edges := []Edge{r.ApproachEdge(stretch.Clause)}
		if stretch != Approach(stretch.Clause) {
			edges = r.ChainEdges(Merged, stretch.Place)
		}
		for _, e := range edges {
			if e.Stretch == stretch {
				route = append(route, g.Network.Between(g.Network.Lookup(r.Name(e.From)), g.Network.Lookup(r.Name(e.To))))
			}
		}
	}
	return route
}

func TestSatisfiableExactlyWhenTheBestRouteReachesZ(t *testing.T) {
	for _, o := range []Options{{}, {Z: 0.1}, {Z: 7, Epsilon: 0.01}, {Z: 0.1, Epsilon: 0.9}, {Z: maxZ, Epsilon: minEpsilon}, {Z: minZ, Epsilon: maxEpsilon}} {
		unsatisfiable := 0
		eachSmallReduction(t, o, func(r *Reduction, g *Graph) {
			satisfiable := slices.ContainsFunc(allAssignments(), func(a formula.Assignment) bool { return r.Formula.Falsified(a) == nil })
			best := algo.Exhaustive(t.Context(), g.Network, g.Ends)
			path := g.PathOf(best.Route)
			assignment, err := r.AssignmentOf(path)
			switch {
			case algo.Reaches(best.Capacity, r.Z) != satisfiable:
				t.Errorf("satisfiable is %t, but the best route has %v", satisfiable, best.Capacity)
			case !slices.Equal(routeOf(t, r, g, path), best.Route):
				t.Errorf("path %s does not give the route back", path)
			case satisfiable && (err != nil || r.Formula.Falsified(assignment) != nil):
				t.Errorf("the route gives %v, %v", assignment, err)
			case !satisfiable && (err == nil || !near(best.Capacity, r.Z*(1+r.Epsilon)/2)):
				t.Errorf("unsatisfiable, but the best route has %v and gives %v", best.Capacity, assignment)
			case !satisfiable:
				unsatisfiable++
			}
		})
		if unsatisfiable < 30 {
			t.Errorf("only %d formulas are unsatisfiable", unsatisfiable)
		}
	}
}

func TestAnAssignmentGivesItsRouteOrEndsAtTheBlockingClause(t *testing.T) {
	eachSmallReduction(t, Options{Z: 0.1}, func(r *Reduction, g *Graph) {
		for _, assignment := range allAssignments() {
			path, ends := r.PathFor(assignment), g.Ends
			route := routeOf(t, r, g, path)
			if blocked := r.Formula.Falsified(assignment); blocked != nil {
				ends.Destination = g.Network.Lookup(r.Name(r.EntryOf(blocked[0])))
			} else if got := algo.Capacity(g.Network, route); !algo.Reaches(got, r.Z) || !near(got, r.CapacityOf(path)) {
				t.Errorf("%v has a route of %v, stated as %v", assignment, got, r.CapacityOf(path))
			}
			if !g.Network.IsSimple(route, ends) {
				t.Errorf("%v gives %v", assignment, g.Network.NamesOf(route))
			}
		}
	})
}

func TestSizesAreCountedRight(t *testing.T) {
	eachSmallReduction(t, Options{}, func(r *Reduction, _ *Graph) {
		for _, stage := range Stages() {
			if built := sizeOf(r.Build(stage, nil)); built != r.Size(stage) {
				t.Errorf("%s has %v, counted as %v", stage, built, r.Size(stage))
			}
		}
	})
}

func TestAClashingPathIsNoCertificate(t *testing.T) {
	if got, err := reduce(t, runningExample, Options{}).AssignmentOf(Path{Picks: []int{0, 1, 1}}); err == nil {
		t.Errorf("¬x1 and x1 give %v", got)
	}
}

func TestPathsAsText(t *testing.T) {
	r := reduce(t, runningExample, Options{})
	for text, want := range map[string]Path{"3.1.2": {Picks: []int{2, 0, 1}}, "1.2~1": {[]int{0, 1}, []int{0}}, "": {}} {
		if got, err := ParsePath(text); err != nil || !reflect.DeepEqual(got, want) || got.String() != text {
			t.Errorf("%q reads as %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"x", "0", "4", "1.1.1.1", "3~1", "1~99"} {
		path, err := ParsePath(text)
		if err == nil {
			_, err = r.Follow(path)
		}
		if !isFault(err) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
