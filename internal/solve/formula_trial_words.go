package solve

import (
	"fmt"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

const cutShortAtStage = "The tried route ends here: this graph has no way for the rest of it."

func (p *stageRoute) label(node network.NodeID) string { return p.r.Label(p.graph.Vertices[node]) }

func (p *stageRoute) describe() *TriedFormula {
	trial := Trial{Network: p.graph.Network, Ends: p.graph.Ends, Text: p.r.InZ, Title: p.label}
	tried := &TriedFormula{Tried: *trial.describe(p.route), Values: []TriedValue{}, Literals: [][2]int{}}
	tried.Hops, tried.Next = p.hops(len(p.nodes)), p.nextHops(tried.Next)
	p.setVariables(tried)
	switch {
	case p.here().Kind == reduction.Destination:
		tried.State, tried.Satisfies = TriedArrived, len(p.jumps()) == 0
		tried.Sentence = p.arrival(tried)
	case len(tried.Next) == 0:
		tried.State, tried.Sentence = TriedDeadEnd, p.stuck()
	default:
		tried.State, tried.Heading, tried.Sentence = TriedOpen, "so far", p.prompt()
	}
	if p.clash != reduction.NoPair {
		tried.Clash = &p.clash
	}
	if blocker := p.blocker(); blocker != network.NoNode {
		tried.Blocker = new(p.r.Number(p.graph.Vertices[blocker]))
	}
	if p.stage == reduction.Merged && tried.State != TriedDeadEnd && (len(p.choices) > 0 || tried.Satisfies) {
		tried.Comparison, tried.IsBest = p.compare(tried)
	} else {
		tried.Capacity, tried.CapacityText, tried.Heading = 0, "", ""
	}

	for i := range tried.Next {
		p.asPictured(&tried.Next[i].TriedNode, tried)
	}
	for i := range tried.Nodes {
		p.asPictured(&tried.Nodes[i], tried)
	}
	return tried
}

// asPictured gives a node and its link the numbers that pictures have for them, and no capacities before the last stage.
func (p *stageRoute) asPictured(node *TriedNode, tried *TriedFormula) {
	v := p.graph.Vertices[node.ID]
	if node.Link != network.NoLink {
		node.Link = network.LinkID(p.r.LinkNumber(p.graph.Vertices[p.graph.Network.Link(node.Link).From], v))
	}
	node.ID = network.NodeID(p.r.Number(v))
	// A relay that reaches Z stands in nobody's way.
	node.Bottleneck = node.Bottleneck && tried.Capacity > 0 && !algo.Reaches(tried.Capacity, p.r.Z)
	if p.stage != reduction.Merged {
		node.LinkCapacity, node.Limit = "", ""
	}
}

// nextHops puts the ways on in order, and names them by what they choose.
func (p *stageRoute) nextHops(links []NextHop) []NextHop {
	hops := []NextHop{}
	for i, arc := range p.options() {
		next := links[slices.IndexFunc(links, func(n NextHop) bool { return n.Link == arc.Link })]
		to := p.graph.Vertices[arc.Node]
		switch next.Hop = p.hopOver(arc); {
		case p.here().Kind == reduction.Entry:
			next.Title = p.r.Formula.ShowLiteral(p.r.Literal(to.Place))
		case i == 0:
			next.Title = "the rest of " + reduction.ClauseLabel(to.Clause)
		case to.Place == p.here().Place:
			next.Title = reduction.ClauseLabel(to.Clause) + ", by a jump back"
		default:
			next.Title = reduction.ClauseLabel(to.Clause) + ", by a jump ahead"
		}
		hops = append(hops, next)
	}
	return hops
}

// setVariables makes each picked literal true, unless an earlier one has settled its variable.
func (p *stageRoute) setVariables(tried *TriedFormula) {
	set := map[formula.Variable]bool{}
	for _, at := range p.choices {
		if p.vertex(at).Kind != reduction.Entry {
			continue
		}
		place := p.vertex(at + 1).Place
		tried.Literals = append(tried.Literals, [2]int{place.Clause, place.Position})
		if literal := p.r.Literal(place); !set[literal.Variable] {
			set[literal.Variable] = true
			tried.Values = append(tried.Values, TriedValue{literal.Variable, p.r.Formula.ShowVariable(literal.Variable), !literal.Negated})
		}
	}
}

// jump is a change of chains at an f-node.
type jump struct {
	node     string
	from, to int
}

func (p *stageRoute) jumps() []jump {
	var jumps []jump
	for _, at := range p.choices {
		if before, after := p.vertex(at-1), p.vertex(at+1); p.vertex(at).Kind == reduction.Shared && before.Place != after.Place {
			jumps = append(jumps, jump{p.label(p.nodes[at]), before.Clause, after.Clause})
		}
	}
	return jumps
}

// tooSlow explains the first jump ahead, if there is one.
func (p *stageRoute) tooSlow() string {
	for _, j := range p.jumps() {
		if j.to > j.from {
			return fmt.Sprintf("The jump ahead from %s to %s puts %s between two weak links. It cannot receive and send at once, so it carries only %s.",
				reduction.ClauseLabel(j.from), reduction.ClauseLabel(j.to), j.node, p.r.InZ(p.r.Weak()/2))
		}
	}
	return ""
}

func (p *stageRoute) prompt() string {
	here, ask := p.here(), ""
	if here.Kind == reduction.Entry {
		ask = fmt.Sprintf("Pick a literal of %s to make it true.", reduction.ClauseLabel(here.Clause))
	} else {
		own := p.vertex(len(p.nodes) - 2).Place
		ask = fmt.Sprintf("%s shares %s with %s. Stay on its chain, or try to cheat with a jump.",
			p.r.LiteralIn(own), p.r.Label(here), p.r.LiteralIn(p.r.Pairs[here.Pair].Partner(own)))
	}
	if slow := p.tooSlow(); slow != "" {
		return slow + " " + ask
	}
	if jumps := p.jumps(); len(jumps) > 0 {
		back := jumps[len(jumps)-1].to
		return fmt.Sprintf("The jump back leads towards %s, which the route has passed. Only a jump ahead can get it out of %s.",
			p.r.Label(p.r.ExitOf(back)), reduction.ClauseLabel(back))
	}
	return ask
}

func (p *stageRoute) stuck() string {
	here := p.here()
	if here.Kind == reduction.Entry {
		return reduction.ClauseLabel(here.Clause) + " is empty, so no link leads on."
	}
	if p.clash == reduction.NoPair {
		return fmt.Sprintf("Stuck: after the jump back, the only way on is through %s, which the route has passed.", p.label(p.blocker()))
	}
	if p.stage != reduction.Merged {
		return p.r.Conflict(p.clash) + " Go back and pick another literal."
	}
	own, other := p.r.LiteralIn(here.Place), p.r.LiteralIn(p.r.Pairs[p.clash].Partner(here.Place))
	variable := p.r.Formula.ShowVariable(p.r.Literal(here.Place).Variable)
	return fmt.Sprintf("Stuck: %s needs %s, which the route has passed for %s. So the network itself keeps %s from being both true and false.",
		own, p.label(p.blocker()), other, variable)
}

func (p *stageRoute) arrival(tried *TriedFormula) string {
	if !tried.Satisfies {
		return p.tooSlow() + " Cheating does not pay."
	}
	sentence := "The route takes a true literal in every clause, so it satisfies the formula."
	if free := len(p.r.Formula.Names) - len(tried.Values); free > 0 {
		sentence += fmt.Sprintf(" It leaves %s free.", phrase.Count(free, "variable"))
	}
	return sentence
}

// compare sets a route against Z. It does not give away whether any route reaches Z, unless this one does.
func (p *stageRoute) compare(tried *TriedFormula) (comparison string, isBest bool) {
	switch {
	case !algo.Reaches(tried.Capacity, p.r.Z):
		return "That is less than the target Z.", false
	case !tried.Satisfies:
		return "", false
	case algo.Reaches(p.r.Z, tried.Capacity) && p.r.AvoidsAllPairs():
		return fmt.Sprintf("That reaches the target Z. The best route passes no f-node, and carries %s.", p.r.InZ(p.r.Strong()/2)), false
	}
	return "That reaches the target Z, and no route carries more.", true
}

func (p *stageRoute) notTwice(node network.NodeID) string {
	return fmt.Sprintf("A route passes no node twice: the same data would go through %s again. Go back and choose differently.", p.label(node))
}

func (p *stageRoute) outOfReach() string {
	switch here := p.here(); {
	case len(p.options()) == 0:
		return "The route ends at " + p.r.Label(here) + ". Pick one of its nodes to go back there, or start again."
	case here.Kind == reduction.Entry:
		return fmt.Sprintf("The route is at %s, so it must first take a literal of %s.", p.r.Label(here), reduction.ClauseLabel(here.Clause))
	default:
		return "The route is at " + p.r.Label(here) + ", so it must first take one of the two links out of it."
	}
}
