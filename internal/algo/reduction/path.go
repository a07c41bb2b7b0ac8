package reduction

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// Path is a route from S given by its choices, so that it means the same at every stage.
type Path struct {
	// Picks holds, for each t that the route passes, the position of the literal it takes there.
	// Where they run out before D, the route ends at the next t.
	Picks []int
	// Jumps are the pairs at whose f-node the route changes chains. A route that reaches Z has none.
	Jumps []int
}

// PathOf returns the choices that a route makes in the merged graph.
func (g *Graph) PathOf(route network.Route) Path {
	var path Path
	nodes := g.Network.NodesOf(route)
	for i, id := range nodes[:max(len(nodes)-1, 0)] {
		switch v, next := g.Vertices[id], g.Vertices[nodes[i+1]]; {
		case v.Kind == Entry:
			path.Picks = append(path.Picks, next.Position)
		case v.Kind == Shared && g.Vertices[nodes[i-1]].Place != next.Place:
			path.Jumps = append(path.Jumps, v.Pair)
		}
	}
	return path
}

// Follow returns the stretches that a path takes, in order. It refuses one that does not fit the formula.
func (r *Reduction) Follow(path Path) ([]Stretch, error) {
	misfit := fault.Invalidf("the route does not fit this formula")
	unused := map[int]bool{}
	for _, pair := range path.Jumps {
		unused[pair] = true
	}
	stretches, clause := []Stretch{Approach(0)}, 0
	for _, pick := range path.Picks {
		if clause == len(r.Formula.Clauses) || pick < 0 || pick >= len(r.Formula.Clauses[clause]) || len(stretches) > r.Size(Split).Links {
			return nil, misfit
		}
		at := Stretch{Place: Place{clause, pick}}
		for ; at.Index < len(r.Chain(at.Place)); at.Index++ {
			stretches = append(stretches, at)
			if pair := r.Chain(at.Place)[at.Index]; unused[pair] {
				delete(unused, pair)
				at.Place = r.Pairs[pair].Partner(at.Place)
				at.Index, _ = slices.BinarySearch(r.Chain(at.Place), pair)
			}
		}
		clause = at.Clause + 1
		stretches = append(stretches, at, Approach(clause))
	}
	if len(unused) > 0 {
		return nil, misfit
	}
	return stretches, nil
}

// String writes the picks and, after a tilde, the jumps, all counted from 1: "3.1.2" or "1.2~4".
func (p Path) String() string {
	return strings.TrimSuffix(joinNumbers(p.Picks)+"~"+joinNumbers(p.Jumps), "~")
}

func joinNumbers(indexes []int) string {
	numbers := make([]string, len(indexes))
	for i, index := range indexes {
		numbers[i] = strconv.Itoa(index + 1)
	}
	return strings.Join(numbers, ".")
}

// ParsePath reads what Path.String writes.
func ParsePath(text string) (Path, error) {
	var path Path
	picks, jumps, _ := strings.Cut(text, "~")
	for list, numbers := range map[*[]int]string{&path.Picks: picks, &path.Jumps: jumps} {
		for number := range strings.FieldsFuncSeq(numbers, func(r rune) bool { return r == '.' }) {
			n, err := strconv.Atoi(number)
			if err != nil {
				return Path{}, fault.Invalidf("a route is the literal taken in each clause, as in 3.1.2")
			}
			*list = append(*list, n-1)
		}
	}
	return path, nil
}
