package gadgets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
)

// FocusKind says what a figure is about.
type FocusKind string

// The kinds of focus, as they are written before the colon.
const (
	OnAll      FocusKind = ""
	OnClause   FocusKind = "clause"
	OnVariable FocusKind = "variable"
	OnPair     FocusKind = "pair"
)

// Focus narrows a figure to one clause, variable or forbidden pair.
type Focus struct {
	Kind  FocusKind
	Index int
}

// ParseFocus reads "clause:3", "variable:x1" or "pair:2", whose numbers count from 1. The empty text is everything.
func ParseFocus(r *reduction.Reduction, text string) (Focus, error) {
	kind, name, _ := strings.Cut(text, ":")
	number, _ := strconv.Atoi(name)
	focus, count := Focus{FocusKind(kind), number - 1}, 0
	switch focus.Kind {
	case OnAll:
		return Focus{}, nil
	case OnClause:
		count = len(r.Formula.Clauses)
	case OnPair:
		count = len(r.Pairs)
	case OnVariable:
		focus.Index, count = slices.Index(r.Formula.Names, name), len(r.Formula.Names)
	default:
		return Focus{}, fault.Invalidf("cannot focus on %.40q: write clause:3, variable:x1 or pair:2", text)
	}
	if focus.Index < 0 || focus.Index >= count {
		return Focus{}, fault.Invalidf("there is no %s %.40q among the formula's %d", kind, name, count)
	}
	return focus, nil
}

// part is what a figure shows of a reduction: some clauses, the literals in them that matter, and their pairs.
// All three are in order.
type part struct {
	clauses  []int
	literals map[int][]reduction.Place
	pairs    []int
}

func (f Focus) part(r *reduction.Reduction) part {
	p := part{literals: map[int][]reduction.Place{}}
	partners := map[reduction.Place]bool{}
	for index, pair := range r.Pairs {
		if f.covers(r, pair.First) || f.covers(r, pair.Second) {
			p.pairs = append(p.pairs, index)
			partners[pair.First], partners[pair.Second] = true, true
		}
	}
	for i := range r.Formula.Clauses {
		for _, literal := range literalsOf(r, i) {
			if partners[literal] || f.covers(r, literal) {
				p.literals[i] = append(p.literals[i], literal)
			}
		}
		if p.literals[i] != nil || f.Kind == OnAll || f == (Focus{OnClause, i}) {
			p.clauses = append(p.clauses, i)
		}
	}
	return p
}

func (f Focus) covers(r *reduction.Reduction, literal reduction.Place) bool {
	switch f.Kind {
	case OnClause:
		return literal.Clause == f.Index
	case OnVariable:
		return r.Literal(literal).Variable == formula.Variable(f.Index)
	default:
		return f.Kind == OnAll
	}
}

// edges bounds the number of edges in the part's figure.
func (p part) edges(r *reduction.Reduction, stage reduction.Stage) int {
	perPair := map[reduction.Stage]int{reduction.Gadgets: 1, reduction.Split: 3, reduction.Padded: 7, reduction.Merged: 6}
	edges := 1 + perPair[stage]*len(p.pairs)
	for _, clause := range p.clauses {
		edges += 1 + 2*len(r.Formula.Clauses[clause])
	}
	return edges
}

func literalsOf(r *reduction.Reduction, clause int) []reduction.Place {
	literals := make([]reduction.Place, len(r.Formula.Clauses[clause]))
	for j := range literals {
		literals[j] = reduction.Place{Clause: clause, Position: j}
	}
	return literals
}
