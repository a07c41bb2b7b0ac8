package dot

import (
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

const maxNamedSubgraphs = 1_000_000

// subgraph is what outlasts a pair of braces, since a named subgraph can be opened again.
type subgraph struct {
	name string
	// nodeDefaults and edgeDefaults are those that the subgraph has set itself.
	nodeDefaults, edgeDefaults Attributes
	// Its nodes are the members, and those in its spans of parser.mentions.
	members []nodeID
	spans   [][2]int
}

// subgraphKey identifies a named subgraph. A name counts only within its parent.
type subgraphKey struct {
	parent *subgraph
	name   string
}

// scope is the open subgraph, with the defaults in force: its own, over those that its parent has at this point.
// Nodes and edges share these lists, so they are replaced and never changed.
type scope struct {
	subgraph                   *subgraph
	nodeDefaults, edgeDefaults Attributes
}

func (p *parser) atSubgraph() bool { return p.At("{") || p.atKeyword("subgraph") }

func (p *parser) subgraphEnd() *subgraph {
	s := &subgraph{}
	if p.keyword("subgraph") && !p.At("{") {
		s.name, _ = p.id("a name")
		s = p.findOrAdd(s)
	}
	p.block(s)
	return s
}

func (p *parser) findOrAdd(s *subgraph) *subgraph {
	key := subgraphKey{p.subgraph, s.name}
	if known := p.subgraphByName[key]; known != nil {
		return known
	}
	if p.subgraphByName == nil {
		p.subgraphByName = map[subgraphKey]*subgraph{}
	}
	if p.subgraphByName[key] = s; len(p.subgraphByName) > maxNamedSubgraphs {
		p.Check(fault.TooLargef("the file has more than the limit of %s", phrase.Count(maxNamedSubgraphs, "named subgraph")))
	}
	return s
}

// block reads statements in braces.
func (p *parser) block(s *subgraph) {
	if !p.Accept("{") {
		p.Expected(`"{"`)
	}
	if p.depth++; p.depth > scan.MaxDepth {
		p.Check(scan.TooDeep(p.Line()))
	}
	outer, first := p.scope, len(p.mentions)
	p.scope = scope{s, p.overridden(outer.nodeDefaults, s.nodeDefaults), p.overridden(outer.edgeDefaults, s.edgeDefaults)}
	for p.Err == nil && !p.Accept("}") {
		if !p.Accept(";") && !p.Accept(",") {
			p.statement()
		}
	}
	if len(p.mentions) > first {
		s.spans = append(s.spans, [2]int{first, len(p.mentions)})
	}
	p.scope = outer
	p.depth--
}

func (p *parser) setDefaults(inForce, own *Attributes) {
	given := p.attributeLists()
	// A key names one edge, and has no default.
	given.Cut("key")
	*inForce, *own = p.overridden(*inForce, given), p.overridden(*own, given)
}

// nodesOf returns the nodes at one end of an edge statement. Those of a subgraph come once each, the oldest first.
func (p *parser) nodesOf(e end) []nodeID {
	s := e.subgraph
	if s == nil {
		return p.listed[e.from:e.to]
	}
	if len(s.spans) > 0 && p.Err == nil {
		for _, span := range s.spans {
			s.members = append(s.members, p.mentions[span[0]:span[1]]...)
		}
		p.spend(len(s.members))
		slices.Sort(s.members)
		s.members, s.spans = slices.Clone(slices.Compact(s.members)), nil
	}
	return s.members
}
