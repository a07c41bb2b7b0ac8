// Package reduction turns a formula into a network that has a route of half-duplex capacity Z exactly when the formula
// is satisfiable. That is the paper's proof that the problem is NP-hard. It passes through four graphs:
//
//  1. Gadgets, G_B. Clause i is a choice between paths tᵢ → vᵢⱼ → rᵢ, one for each literal, and the clauses form a
//     chain from S to D. Opposite literals in different clauses are a forbidden pair.
//  2. Split, G°. A literal in several pairs becomes a chain of vertices, one for each, so that no vertex is in two.
//  3. Padded, G★. Each such vertex gets two pads: an a-vertex before it and a b-vertex after it.
//  4. Merged, G•. The two vertices of a pair become one f-node, which a simple route passes only once. Capacities keep
//     a route from changing chains there: see Turns.
//
// It departs from the paper's text in three ways. Partners are symmetric, as in the paper's example. Clauses may have
// any length. And the capacities 1.5 Z and 3 Z are the case ε = 0.5 of Z(1+ε) and Z(1+ε)/ε.
package reduction

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/phrase"
)

// Defaults for Options, which give the paper's network.
const (
	DefaultZ        = 1.0
	DefaultEpsilon  = 0.5
	DefaultMaxLinks = 5_000_000
)

// In these ranges every capacity is valid, and a turn that is too slow misses Z by far more than rounding.
const (
	minZ, maxZ             = 1e-50, 1e50
	minEpsilon, maxEpsilon = 0.000001, 0.999999
)

// Options set the capacities and the size limit. A zero field takes its default.
type Options struct {
	Z, Epsilon float64
	MaxLinks   int
}

// Weak returns the capacity of two of the four links at each f-node.
func (o Options) Weak() float64 { return o.Z * (1 + o.Epsilon) }

// Strong returns the capacity of all other links. A relay between a weak and a strong link carries exactly Z.
func (o Options) Strong() float64 { return o.Weak() / o.Epsilon }

// InZ writes a capacity as a multiple of Z, followed by its value unless Z is 1: "1.5 Z = 3".
func (o Options) InZ(capacity float64) string {
	text := strings.TrimPrefix(fmt.Sprintf("%.4g Z", capacity/o.Z), "1 ")
	if o.Z == 1 {
		return text
	}
	return text + " = " + phrase.Number(capacity)
}

// Check refuses a Z or an ε that is out of range, as zero is.
func (o Options) Check() error {
	switch {
	case !(o.Z >= minZ && o.Z <= maxZ):
		return fault.Invalidf("Z must be a positive number between %v and %v, not %v", minZ, maxZ, o.Z)
	case !(o.Epsilon >= minEpsilon && o.Epsilon <= maxEpsilon):
		return fault.Invalidf("ε must lie between %f and %f, not %v: from 1 on, no turn is too slow", minEpsilon, maxEpsilon, o.Epsilon)
	}
	return nil
}

// Place is where a literal stands in the formula. Both numbers count from 0.
type Place struct{ Clause, Position int }

// Pair is a forbidden pair: two opposite literals, the first in an earlier clause than the second.
type Pair struct{ First, Second Place }

// Partner returns the pair's other literal.
func (p Pair) Partner(of Place) Place {
	if of == p.First {
		return p.Second
	}
	return p.First
}

// Reduction is a formula with its forbidden pairs, from which each stage's graph is built. It is immutable.
type Reduction struct {
	Options
	Formula *formula.Formula
	// Pairs are in order of their first literal, then of their second.
	Pairs []Pair

	census census
	// chains lists each literal's pairs, by clause and position.
	chains [][][]int
	// literalsBefore counts, for each clause, the literals of those before it.
	literalsBefore []int
}

// New finds a formula's forbidden pairs. Their number can be quadratic in the formula's size, so it first counts the
// final network's links, in linear time, and refuses a formula that has too many.
func New(f *formula.Formula, o Options) (*Reduction, error) {
	o = Options{cmp.Or(o.Z, DefaultZ), cmp.Or(o.Epsilon, DefaultEpsilon), cmp.Or(o.MaxLinks, DefaultMaxLinks)}
	if err := o.Check(); err != nil {
		return nil, err
	}
	r := &Reduction{Options: o, Formula: f, census: takeCensus(f)}
	if links := r.Size(Merged).Links; links > o.MaxLinks {
		return nil, fault.TooLargef("this formula has %s forbidden pairs and would become a network of %s links, past the limit of %s",
			phrase.Grouped(r.census.pairs), phrase.Grouped(links), phrase.Grouped(o.MaxLinks))
	}
	r.findPairs()
	return r, nil
}

// Literal returns the literal at a place.
func (r *Reduction) Literal(p Place) formula.Literal { return r.Formula.Clauses[p.Clause][p.Position] }

// Chain lists the pairs that a literal is in, as indexes of Pairs, in the order of its partners.
func (r *Reduction) Chain(p Place) []int { return r.chains[p.Clause][p.Position] }

func (r *Reduction) findPairs() {
	later := map[formula.Literal][]Place{}
	r.chains = make([][][]int, len(r.Formula.Clauses))
	r.literalsBefore = make([]int, len(r.Formula.Clauses)+1)
	for i, clause := range r.Formula.Clauses {
		r.chains[i], r.literalsBefore[i+1] = make([][]int, len(clause)), r.literalsBefore[i]+len(clause)
		for j, literal := range clause {
			later[literal] = append(later[literal], Place{i, j})
		}
	}
	r.Pairs = make([]Pair, 0, r.census.pairs)
	for i, clause := range r.Formula.Clauses {
		for _, literal := range clause {
			later[literal] = later[literal][1:]
		}
		for j, literal := range clause {
			for _, partner := range later[literal.Opposite()] {
				r.addPair(Pair{Place{i, j}, partner})
			}
		}
	}
}

func (r *Reduction) addPair(pair Pair) {
	for _, p := range []Place{pair.First, pair.Second} {
		r.chains[p.Clause][p.Position] = append(r.Chain(p), len(r.Pairs))
	}
	r.Pairs = append(r.Pairs, pair)
}
