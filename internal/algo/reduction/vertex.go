package reduction

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/formula"
)

// Kind is a vertex's letter in the paper.
type Kind byte

// The kinds of vertex.
const (
	Source      Kind = 'S'
	Destination Kind = 'D'
	Entry       Kind = 't'
	Exit        Kind = 'r'
	Choice      Kind = 'v'
	Before      Kind = 'a'
	After       Kind = 'b'
	Shared      Kind = 'f'
)

// NoPair is the Pair of a vertex that belongs to none.
const NoPair = -1

// Vertex is what a node stands for. Equal values are the same node.
type Vertex struct {
	Kind Kind
	// Place is the literal whose chain the vertex is on, and for an f-node its pair's first literal.
	// An Entry or Exit has only a Clause.
	Place
	// Pair indexes Reduction.Pairs.
	Pair int
}

// EntryOf returns a clause's t-vertex, or D for the clause after the last.
func (r *Reduction) EntryOf(clause int) Vertex {
	if clause == len(r.Formula.Clauses) {
		return Vertex{Kind: Destination, Pair: NoPair}
	}
	return Vertex{Entry, Place{Clause: clause}, NoPair}
}

// ExitOf returns a clause's r-vertex, or S for the clause before the first.
func (r *Reduction) ExitOf(clause int) Vertex {
	if clause < 0 {
		return Vertex{Kind: Source, Pair: NoPair}
	}
	return Vertex{Exit, Place{Clause: clause}, NoPair}
}

// SharedNode returns a pair's f-node.
func (r *Reduction) SharedNode(pair int) Vertex { return Vertex{Shared, r.Pairs[pair].First, pair} }

// Middle returns the vertex by which a literal takes part in one of its pairs.
func (r *Reduction) Middle(stage Stage, literal Place, pair int) Vertex {
	switch stage {
	case Gadgets:
		return Vertex{Choice, literal, NoPair}
	case Merged:
		return r.SharedNode(pair)
	default:
		return Vertex{Choice, literal, pair}
	}
}

// Name returns a node's name in files: t1, v12, a12_23. Once a number can have two digits, a dot separates clause
// from position, as in a1.2_10.3: otherwise v111 could be clause 1 or clause 11.
func (r *Reduction) Name(v Vertex) string {
	letter := string(rune(v.Kind))
	switch {
	case v.Kind == Source || v.Kind == Destination:
		return letter
	case v.Kind == Entry || v.Kind == Exit:
		return letter + strconv.Itoa(v.Clause+1)
	case v.Pair == NoPair:
		return letter + r.index(v.Place)
	default:
		return letter + r.index(v.Place) + "_" + r.index(r.Pairs[v.Pair].Partner(v.Place))
	}
}

// Label returns a node's name as the paper sets it: v₁₂,₂₃. The pads are in₁₂,₂₃ and out₁₂,₂₃, since the paper's a and b
// are also the first names that people give to variables.
func (r *Reduction) Label(v Vertex) string {
	return v.Kind.Word() + formula.Subscript(strings.Replace(r.Name(v)[1:], "_", ",", 1))
}

// Word returns the part of a Label that stands before its index.
func (k Kind) Word() string {
	switch k {
	case Before:
		return "in"
	case After:
		return "out"
	default:
		return string(rune(k))
	}
}

// LiteralIn names a literal with its clause: ¬x₁ in C₂.
func (r *Reduction) LiteralIn(p Place) string {
	return fmt.Sprintf("%.40s in %s", r.Formula.ShowLiteral(r.Literal(p)), ClauseLabel(p.Clause))
}

// Conflict says why a pair is forbidden.
func (r *Reduction) Conflict(pair int) string {
	first, second := r.Pairs[pair].First, r.Pairs[pair].Second
	return fmt.Sprintf("%s and %s are a forbidden pair: %.40s cannot be both true and false.",
		r.LiteralIn(first), r.LiteralIn(second), r.Formula.ShowVariable(r.Literal(first).Variable))
}

// ClauseLabel returns the paper's name for a clause: C₁ for the first.
func ClauseLabel(clause int) string { return "C" + formula.Subscript(strconv.Itoa(clause+1)) }

func (r *Reduction) index(p Place) string {
	separator := ""
	if max(r.census.clauses, r.census.longestClause) > 9 {
		separator = "."
	}
	return strconv.Itoa(p.Clause+1) + separator + strconv.Itoa(p.Position+1)
}
