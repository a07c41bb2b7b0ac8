package editor

import (
	"fmt"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render/gadgets"
)

// An Outline lists no more than a page can show and a person can use.
const (
	maxOutlinedVariables = 1000
	maxOutlinedLiterals  = 3000
	maxOutlinedPairs     = 10_000
)

// Outline is a formula and its reduction in words, for the page around the picture.
type Outline struct {
	// The three lists hold the beginning of a large formula, and Counts the size of the whole.
	Variables []OutlineVariable  `json:"variables"`
	Clauses   [][]OutlineLiteral `json:"clauses"`
	// Pairs holds clause and position of the first literal, then of the second.
	Pairs  [][4]int      `json:"pairs"`
	Counts OutlineCounts `json:"counts"`
	// Whole says that the picture shows every node, and is no overview.
	Whole  bool                             `json:"whole"`
	Stages map[reduction.Stage]OutlineStage `json:"stages"`
	// Capacities says what Z and ε come to.
	Capacities string `json:"capacities"`
}

// OutlineCounts measure a formula.
type OutlineCounts struct {
	Variables int `json:"variables"`
	Clauses   int `json:"clauses"`
	Pairs     int `json:"pairs"`
}

// OutlineVariable is a variable's name as written and as typeset.
type OutlineVariable struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// OutlineLiteral is one literal of a clause.
type OutlineLiteral struct {
	Text     string           `json:"text"`
	Variable formula.Variable `json:"variable"`
	Negated  bool             `json:"negated"`
}

// OutlineStage says what a stage changes, and why.
type OutlineStage struct {
	What string `json:"what"`
	Why  string `json:"why"`
}

// NewOutline describes a reduction.
func NewOutline(r *reduction.Reduction) *Outline {
	f := r.Formula
	outline := &Outline{
		Variables: []OutlineVariable{}, Clauses: [][]OutlineLiteral{}, Pairs: [][4]int{},
		Counts: OutlineCounts{len(f.Names), len(f.Clauses), len(r.Pairs)},
		Whole:  gadgets.DrawnWhole(r), Stages: explainStages(r),
		Capacities: fmt.Sprintf("Weak links carry %s and strong links %s. A satisfiable formula has a route of at least Z; an unsatisfiable one gets only %s.",
			r.InZ(r.Weak()), r.InZ(r.Strong()), r.InZ(r.Weak()/2)),
	}
	for v, name := range f.Names[:min(len(f.Names), maxOutlinedVariables)] {
		outline.Variables = append(outline.Variables, OutlineVariable{name, f.ShowVariable(formula.Variable(v))})
	}
	room := maxOutlinedLiterals
	for _, clause := range f.Clauses {
		if room -= max(1, len(clause)); room < 0 {
			break
		}
		literals := make([]OutlineLiteral, len(clause))
		for j, literal := range clause {
			literals[j] = OutlineLiteral{f.ShowLiteral(literal), literal.Variable, literal.Negated}
		}
		outline.Clauses = append(outline.Clauses, literals)
	}
	for _, pair := range r.Pairs[:min(len(r.Pairs), maxOutlinedPairs)] {
		outline.Pairs = append(outline.Pairs, [4]int{pair.First.Clause, pair.First.Position, pair.Second.Clause, pair.Second.Position})
	}
	return outline
}

func explainStages(r *reduction.Reduction) map[reduction.Stage]OutlineStage {
	pairs := phrase.Count(len(r.Pairs), "forbidden pair")
	added := func(stage, before reduction.Stage) string {
		return phrase.Count(r.Size(stage).Nodes-r.Size(before).Nodes, "node")
	}
	split := fmt.Sprintf("A literal that is in several pairs splits into a chain, with one node for each. That adds %s.", added(reduction.Split, reduction.Gadgets))
	if r.Size(reduction.Split) == r.Size(reduction.Gadgets) {
		split = "A literal that is in several pairs would split into a chain, with one node for each. Here none is, so only names change."
	}
	return map[reduction.Stage]OutlineStage{
		reduction.Gadgets: {
			"Each clause becomes a gadget: to get from its entry t to its exit r, a route picks one literal to be true.",
			fmt.Sprintf("Opposite literals cannot both be true, which makes %s. The formula is satisfiable exactly when some route from S to D takes at most one side of each.", pairs),
		},
		reduction.Split: {
			split,
			"Now no node is in two pairs, so each pair can be enforced on its own.",
		},
		reduction.Padded: {
			fmt.Sprintf("Each node of a pair gets two pads: “in” before it, and “out” after it. That adds %s.", added(reduction.Padded, reduction.Split)),
			"The next stage joins the pair’s two nodes. The pads will then still tell which literal a route came from, and which it goes on with.",
		},
		reduction.Merged: {
			"Each pair merges into one f-node, which a route may pass only once, and links get capacities, weak or strong.",
			fmt.Sprintf("A jump to the other chain does not pay: back, the route gets stuck, and ahead it carries only %s. "+
				"So a route reaches the target Z exactly when the formula is satisfiable.",
				r.InZ(r.Weak()/2)),
		},
	}
}

// Junction is an f-node with its four turns, in words.
type Junction struct {
	// Conflict says why the pair is forbidden, which is all there is to it before the last stage.
	Conflict string         `json:"conflict"`
	Node     string         `json:"node"`
	Turns    []JunctionTurn `json:"turns"`
}

// JunctionTurn is one way through an f-node.
type JunctionTurn struct {
	Ruling reduction.Ruling `json:"ruling"`
	Title  string           `json:"title"`
	Nodes  string           `json:"nodes"`
}

// NewJunction describes the f-node of a pair, which must exist.
func NewJunction(r *reduction.Reduction, pair int) Junction {
	junction := Junction{Conflict: r.Conflict(pair), Node: r.Label(r.SharedNode(pair))}
	for _, turn := range r.Turns(pair) {
		nodes := fmt.Sprintf("%s → %s → %s", r.Label(turn.In.From), junction.Node, r.Label(turn.Out.To))
		junction.Turns = append(junction.Turns, JunctionTurn{turn.Ruling, gadgets.TurnTitle(r, turn), nodes})
	}
	return junction
}
