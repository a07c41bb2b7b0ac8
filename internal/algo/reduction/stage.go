package reduction

import (
	"fmt"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/phrase"
)

// Stage names one of the four graphs.
type Stage string

// The stages, which the package comment describes.
const (
	Gadgets Stage = "gadgets"
	Split   Stage = "split"
	Padded  Stage = "padded"
	Merged  Stage = "merged"
)

// Stages lists the stages in order.
func Stages() []Stage { return []Stage{Gadgets, Split, Padded, Merged} }

var symbols = map[Stage]string{Gadgets: "G_B", Split: "G°", Padded: "G★", Merged: "G•"}

// Symbol returns the paper's name for the stage's graph.
func (s Stage) Symbol() string { return symbols[s] }

// ParseStage reads a stage's name. The empty name means the final network.
func ParseStage(name string) (Stage, error) {
	if name == "" {
		return Merged, nil
	}
	if Stage(name).Symbol() == "" {
		return "", fault.Invalidf("there is no stage %q: choose gadgets, split, padded or merged", name)
	}
	return Stage(name), nil
}

// Size counts a graph.
type Size struct {
	Nodes int `json:"nodes"`
	Links int `json:"links"`
}

// Size returns the size of a stage's graph without building it.
func (r *Reduction) Size(stage Stage) Size {
	c := r.census
	// inner counts the vertices between a t and its r. A chain of n of them has n+1 links.
	inner := c.literals
	switch stage {
	case Split:
		inner = c.unpaired + 2*c.pairs
	case Padded, Merged:
		inner = c.unpaired + 6*c.pairs
	}
	size := Size{Nodes: 2 + 2*c.clauses + inner, Links: 1 + c.clauses + c.literals + inner}
	if stage == Merged {
		size.Nodes -= c.pairs
	}
	return size
}

// census is what the sizes depend on.
type census struct {
	clauses, longestClause int
	// unpaired counts the literals that are in no pair.
	literals, unpaired, pairs int
}

func takeCensus(f *formula.Formula) census {
	elsewhere := map[formula.Literal]int{}
	count := func(clause formula.Clause, change int) {
		for _, literal := range clause {
			elsewhere[literal] += change
		}
	}
	for _, clause := range f.Clauses {
		count(clause, +1)
	}
	c := census{clauses: len(f.Clauses)}
	for _, clause := range f.Clauses {
		c.literals += len(clause)
		c.longestClause = max(c.longestClause, len(clause))
		// Opposite literals inside one clause are no pair: a route takes only one of them.
		count(clause, -1)
		for _, literal := range clause {
			partners := elsewhere[literal.Opposite()]
			c.pairs += partners
			if partners == 0 {
				c.unpaired++
			}
		}
		count(clause, +1)
	}
	c.pairs /= 2
	return c
}

// SizeText counts a stage's graph in words.
func (r *Reduction) SizeText(stage Stage) string {
	size := r.Size(stage)
	return fmt.Sprintf("%s, %s and %s", phrase.Count(size.Nodes, "node"), phrase.Count(size.Links, "link"), phrase.Count(len(r.Pairs), "forbidden pair"))
}

// Describe counts the formula and a stage's graph in words.
func (r *Reduction) Describe(stage Stage) string {
	clauses, variables := phrase.Count(len(r.Formula.Clauses), "clause"), phrase.Count(len(r.Formula.Names), "variable")
	return fmt.Sprintf("%s over %s. %s has %s.", clauses, variables, stage.Symbol(), r.SizeText(stage))
}
