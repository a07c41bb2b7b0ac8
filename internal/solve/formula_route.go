package solve

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/network"
)

// stageRoute is a route through a stage, as far as its choices have taken it.
type stageRoute struct {
	*FormulaTrial
	route  network.Route
	nodes  []network.NodeID
	passed map[network.NodeID]bool
	// choices are the indexes in nodes at which a choice was made.
	choices []int
	// picked are the literals taken at the entries.
	picked map[reduction.Place]bool
	// clash is the pair whose second side stopped the route, or NoPair.
	clash int
}

func (t *FormulaTrial) follow(hops []Hop) (_ *stageRoute, refusal string) {
	source := t.graph.Ends.Source
	p := &stageRoute{
		FormulaTrial: t, nodes: []network.NodeID{source}, passed: map[network.NodeID]bool{source: true},
		picked: map[reduction.Place]bool{}, clash: reduction.NoPair,
	}
	p.run(p.arcs()[0])
	for len(hops) > 0 {
		options := p.options()
		switch i := slices.IndexFunc(options, func(arc network.Arc) bool { return p.hopOver(arc) == hops[0] }); {
		case i >= 0:
			p.choose(options[i])
			hops = hops[1:]
		case p.here().Kind == reduction.Shared && len(options) > 0 && p.fitsAfterStaying(hops[0]):
			p.choose(options[0])
		case p.stage != reduction.Merged && p.isOwnPad(hops[0]):
			hops = hops[1:]
		case p.clash != reduction.NoPair:
			return p, ""
		default:
			return p, cutShortAtStage
		}
	}
	return p, ""
}

// fitsAfterStaying reports whether a hop is a literal of the clause after the one whose chain the route is on.
func (p *stageRoute) fitsAfterStaying(hop Hop) bool {
	next := p.vertex(len(p.nodes)-2).Clause + 1
	if next == len(p.r.Formula.Clauses) {
		return false
	}
	for position := range p.r.Formula.Clauses[next] {
		if hop == hopTo(p.r, reduction.Vertex{Place: reduction.Place{Clause: next, Position: position}}) {
			return true
		}
	}
	return false
}

// isOwnPad reports whether a hop leaves an f-node along the last literal taken, which before the last stage is no choice.
func (p *stageRoute) isOwnPad(hop Hop) bool {
	if len(p.choices) == 0 {
		return false
	}
	literal := p.vertex(p.choices[len(p.choices)-1] + 1).Place
	return slices.ContainsFunc(p.r.Chain(literal), func(pair int) bool {
		return hop == hopTo(p.r, reduction.Vertex{Kind: reduction.After, Place: literal, Pair: pair})
	})
}

func (p *stageRoute) vertex(i int) reduction.Vertex { return p.graph.Vertices[p.nodes[i]] }
func (p *stageRoute) here() reduction.Vertex        { return p.vertex(len(p.nodes) - 1) }
func (p *stageRoute) arcs() []network.Arc           { return p.graph.Network.Out(p.nodes[len(p.nodes)-1]) }
func (p *stageRoute) hopOver(arc network.Arc) Hop   { return hopTo(p.r, p.graph.Vertices[arc.Node]) }

func offersChoice(v reduction.Vertex) bool {
	return v.Kind == reduction.Entry || v.Kind == reduction.Shared
}

// options lists the ways on: a clause's literals in order, or staying on the chain and then jumping.
func (p *stageRoute) options() []network.Arc {
	if !offersChoice(p.here()) {
		return nil
	}
	options := slices.Clone(p.arcs())
	slices.SortFunc(options, func(a, b network.Arc) int { return int(a.Link - b.Link) })
	if p.here().Kind == reduction.Shared && p.graph.Vertices[options[0].Node].Place != p.vertex(len(p.nodes)-2).Place {
		slices.Reverse(options)
	}
	return options
}

func (p *stageRoute) choose(arc network.Arc) {
	if p.here().Kind == reduction.Entry {
		p.picked[p.graph.Vertices[arc.Node].Place] = true
	}
	p.choices = append(p.choices, len(p.nodes)-1)
	p.run(arc)
}

// run takes a link, and then all that follow without a choice.
func (p *stageRoute) run(first network.Arc) {
	for _, arc := range p.onward(first) {
		if p.passed[arc.Node] {
			p.clash = p.graph.Vertices[arc.Node].Pair
			return
		}
		p.route, p.nodes, p.passed[arc.Node] = append(p.route, arc.Link), append(p.nodes, arc.Node), true
		if p.clash = p.brokenPair(p.here()); p.clash != reduction.NoPair {
			return
		}
	}
}

// onward lists a link and those that follow it, up to the next choice or D.
func (p *stageRoute) onward(arc network.Arc) []network.Arc {
	arcs := []network.Arc{arc}
	for !offersChoice(p.graph.Vertices[arc.Node]) && arc.Node != p.graph.Ends.Destination {
		arc = p.graph.Network.Out(arc.Node)[0]
		arcs = append(arcs, arc)
	}
	return arcs
}

// brokenPair returns a pair of a v whose other side the route has taken. The last stage has no such v: there the network
// itself enforces the pairs.
func (p *stageRoute) brokenPair(v reduction.Vertex) int {
	if v.Kind != reduction.Choice {
		return reduction.NoPair
	}
	for _, pair := range p.r.Chain(v.Place) {
		if (v.Pair == reduction.NoPair || v.Pair == pair) && p.picked[p.r.Pairs[pair].Partner(v.Place)] {
			return pair
		}
	}
	return reduction.NoPair
}

// hops returns the choices that were made before the node at an index.
func (p *stageRoute) hops(before int) []Hop {
	hops := []Hop{}
	for _, at := range p.choices {
		if at < before {
			hops = append(hops, hopTo(p.r, p.vertex(at+1)))
		}
	}
	return hops
}

func (p *stageRoute) afterPick(pick int) (_ []Hop, refusal string) {
	all := p.hops(len(p.nodes))
	isPick := func(node network.NodeID) bool { return p.r.Number(p.graph.Vertices[node]) == pick }
	for _, arc := range p.options() {
		if p.leadsTo(arc, pick) {
			return append(all, p.hopOver(arc)), ""
		}
	}
	if blocker := p.blocker(); blocker != network.NoNode && isPick(blocker) {
		return all, p.notTwice(blocker)
	}
	at := slices.IndexFunc(p.nodes, isPick)
	if at < 0 {
		return all, p.outOfReach()
	}
	kept := p.hops(at)
	if at == len(p.nodes)-1 || !offersChoice(p.vertex(at)) {
		kept = kept[:max(0, len(kept)-1)]
	}
	return kept, ""
}

// leadsTo reports whether to pick a vertex is to choose one of the options.
func (p *stageRoute) leadsTo(option network.Arc, pick int) bool {
	if p.here().Kind == reduction.Shared {
		return slices.ContainsFunc(p.onward(option), func(arc network.Arc) bool { return p.r.Number(p.graph.Vertices[arc.Node]) == pick })
	}
	literal := p.graph.Vertices[option.Node].Place
	// A picture of any stage may stand for the whole literal by its vertex in G_B.
	return pick == p.r.Number(p.r.Middle(reduction.Gadgets, literal, reduction.NoPair)) ||
		slices.ContainsFunc(p.r.ChainEdges(p.stage, literal), func(e reduction.Edge) bool { return e.To.Kind != reduction.Exit && p.r.Number(e.To) == pick })
}

// blocker returns the node that the route's only way on would pass a second time, or NoNode.
func (p *stageRoute) blocker() network.NodeID {
	if arcs := p.arcs(); len(arcs) == 1 && p.passed[arcs[0].Node] {
		return arcs[0].Node
	}
	return network.NoNode
}
