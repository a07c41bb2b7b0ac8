package solve

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
)

// NoPick is the pick of a FormulaTrial that only follows its hops.
const NoPick = -1

// FormulaTrial judges the routes that a person tries through one stage of a reduction.
//
// Such a route has a choice only at a clause's entry and at an f-node, and runs on by itself in between. Its hops are
// those choices, so they mean the same at every stage: a literal, named as in G_B, or the pad by which it leaves an
// f-node. Where a later hop follows, the pad may be left out, and the route stays on its chain.
type FormulaTrial struct {
	r     *reduction.Reduction
	stage reduction.Stage
	graph *reduction.Graph
}

// NewFormulaTrial builds the stage's graph.
func NewFormulaTrial(r *reduction.Reduction, stage reduction.Stage) *FormulaTrial {
	return &FormulaTrial{r, stage, r.Build(stage, nil)}
}

// TriedFormula is a route through a stage, judged. Its nodes and links go by Reduction.Number and LinkNumber, as in the
// pictures, and have capacities only at the last stage. It is a dead end only once it is stuck, and never a walk.
type TriedFormula struct {
	Tried
	// Values are the variables that the route has set, in that order.
	Values []TriedValue `json:"values"`
	// Literals holds clause and position of those that it has picked.
	Literals [][2]int `json:"literals"`
	// Clash is the forbidden pair that has stopped it, if one has.
	Clash *int `json:"clash,omitempty"`
	// Blocker is the node that it would have to pass again, if that has stopped it.
	Blocker *int `json:"blocker,omitempty"`
	// Satisfies says that it has arrived through every clause, so that Values satisfy the formula. At the last stage
	// these are the routes that reach Z.
	Satisfies bool `json:"satisfies,omitempty"`
}

// TriedValue is a variable that a route has set, with its name as typeset.
type TriedValue struct {
	Variable formula.Variable `json:"variable"`
	Text     string           `json:"text"`
	Value    bool             `json:"value"`
}

// Judge follows the hops as far as they fit, and then takes a pick, which is a vertex's Number or NoPick.
//
// To pick any vertex of a literal takes that literal, and to pick one beyond an f-node leaves by the pad that leads to it.
// To pick a node of the route goes back to the choice before it.
func (t *FormulaTrial) Judge(hops []Hop, pick int) *TriedFormula {
	p, refusal := t.follow(hops)
	if pick != NoPick {
		hops, refusal = p.afterPick(pick)
		p, _ = t.follow(hops)
	}
	tried := p.describe()
	tried.Refusal = refusal
	return tried
}

// HopsOfPath returns the hops that a FormulaTrial follows along a path, which must fit the formula.
func HopsOfPath(r *reduction.Reduction, path reduction.Path) ([]Hop, error) {
	stretches, err := r.Follow(path)
	hops := []Hop{}
	for _, stretch := range stretches {
		switch {
		case stretch.Position < 0:
		case stretch.Index == 0:
			hops = append(hops, hopTo(r, r.Middle(reduction.Gadgets, stretch.Place, reduction.NoPair)))
		default:
			hops = append(hops, hopTo(r, reduction.Vertex{Kind: reduction.After, Place: stretch.Place, Pair: r.Chain(stretch.Place)[stretch.Index-1]}))
		}
	}
	return hops, err
}

// hopTo names the choice that leads to a vertex.
func hopTo(r *reduction.Reduction, v reduction.Vertex) Hop {
	if v.Kind != reduction.After {
		v = r.Middle(reduction.Gadgets, v.Place, reduction.NoPair)
	}
	return Hop{To: r.Name(v)}
}
