package format

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// dotParser reads Graphviz's DOT language in one pass, without a syntax tree, so that an error has its line and the
// limits hold before memory is spent.
type dotParser struct {
	cursor
	d        *draft
	directed bool
	depth    int
	// pairs counts edges before they are made, since {a b} -> {c d} multiplies.
	pairs int
	// defaults are the edge attributes in force, and mentioned the nodes of the open subgraphs.
	defaults  []attribute
	mentioned []string
	// redirected counts the edges whose dir attribute overrides the kind of graph.
	redirected tally
}

// header reads up to the graph's opening brace.
func (p *dotParser) header() bool {
	p.keyword("strict")
	if p.directed = p.keyword("digraph"); !p.directed && !p.keyword("graph") {
		p.expected(`"graph" or "digraph"`)
	}
	if !p.at("{") {
		p.id(`"{"`)
	}
	return p.at("{")
}

func startsAsDOT(text string) bool {
	p := dotParser{cursor: newCursor(text)}
	return p.header() || p.directed
}

func readDOT(text string, d *draft) *fault.Error {
	p := dotParser{cursor: newCursor(text), d: d}
	p.header()
	p.block()
	if p.accept(";"); p.rest != "" {
		if line := p.line(); startsAsDOT(p.rest) {
			p.check(secondGraph(line))
		}
		p.expected("the end of the file")
	}
	d.noteTally(p.redirected, "edge", "Took the direction of %s from the dir attribute, as Graphviz draws it (%s).")
	return p.err
}

// block reads statements in braces.
func (p *dotParser) block() {
	if !p.accept("{") {
		p.expected(`"{"`)
	}
	if p.depth++; p.depth > maxDepth {
		p.check(tooDeep(p.line()))
	}
	outer := p.defaults
	for p.err == nil && !p.accept("}") {
		if !p.accept(";") && !p.accept(",") {
			p.statement()
		}
		if p.depth == 1 {
			p.mentioned = p.mentioned[:0]
		}
	}
	p.defaults = outer
	p.depth--
}

func (p *dotParser) statement() {
	line := p.line()
	switch {
	case p.keyword("edge"):
		p.defaults = p.attributes(p.defaults)
	case p.keyword("node"):
		p.attributes(nil)
	case p.keyword("graph"):
		for _, a := range p.attributes(nil) {
			p.graphAttribute(a)
		}
	case p.atAssignment():
		name := p.id("a name")
		p.accept("=")
		p.graphAttribute(attribute{name, p.id("a value")})
	default:
		chain := [][]string{p.endpoint()}
		for p.edgeOperator() {
			if chain = append(chain, p.endpoint()); len(chain) > p.d.options.MaxLinks+1 {
				p.check(p.d.tooManyLinks())
			}
		}
		if len(chain) == 1 {
			p.describeNodes(line, chain[0], p.attributes(nil))
		} else {
			p.connect(line, chain, p.attributes(p.defaults))
		}
	}
}

func (p *dotParser) atAssignment() bool {
	if p.at("{") {
		return false
	}
	ahead := dotParser{cursor: p.cursor}
	ahead.id("")
	return ahead.at("=")
}

func (p *dotParser) graphAttribute(a attribute) {
	if p.depth == 1 {
		p.d.describeGraph(attribute{a.name, dotName(a.value)})
	}
}

func (p *dotParser) edgeOperator() bool {
	right, wrong := "--", "->"
	if p.directed {
		right, wrong = wrong, right
	}
	if p.at(wrong) {
		p.check(fault.AtLine(p.line(), `%s does not belong here: a "digraph" has -> and a "graph" has --`, wrong))
	}
	return p.accept(right)
}

// endpoint reads a subgraph, or nodes separated by commas, and returns their names.
func (p *dotParser) endpoint() []string {
	first := len(p.mentioned)
	if named := p.keyword("subgraph"); named || p.at("{") {
		if named && !p.at("{") {
			p.id("a name")
		}
		p.block()
	} else {
		for more := true; more; more = p.accept(",") && !p.at("}") {
			name := dotName(p.id(`a node or "}"`))
			for p.accept(":") {
				p.id("a port")
			}
			if p.err == nil {
				_, err := p.d.node(p.line(), name)
				p.check(err)
			}
			if p.mentioned = append(p.mentioned, name); len(p.mentioned) > 2*p.d.options.MaxLinks {
				p.check(p.d.tooManyLinks())
			}
		}
	}
	return p.mentioned[first:]
}

// attributes reads any [lists], and returns them after the defaults that they do not override.
func (p *dotParser) attributes(defaults []attribute) []attribute {
	const most = 200
	if !p.at("[") {
		return defaults
	}
	list := slices.Clone(defaults)
	for p.accept("[") {
		for p.err == nil && !p.accept("]") {
			a := attribute{name: p.id(`an attribute or "]"`)}
			if !p.accept("=") {
				p.expected(`"=" after ` + quote(a.name))
			}
			a.value = p.id("a value")
			_, list = cutAttribute(list, a.name)
			if list = append(list, a); len(list) > most {
				p.check(fault.TooLargef("a node or edge has more than the limit of %d attributes", most))
			}
			_ = p.accept(",") || p.accept(";")
		}
	}
	return list
}

func (p *dotParser) describeNodes(line int, names []string, attributes []attribute) {
	if len(attributes) == 0 {
		return
	}
	for _, name := range names {
		node := describeNode(name, attributes)
		if node.Label = dotLabel(node.Label); node.Position != nil {
			node.Position.Y = flip(node.Position.Y)
		}
		p.check(p.d.addNode(line, node))
	}
}

// flip turns Graphviz's y, which grows upwards, into ours and back. It never gives -0.
func flip(y float64) float64 { return 0 - y }

func (p *dotParser) connect(line int, chain [][]string, attributes []attribute) {
	twoWay, back := !p.directed, false
	if i := slices.IndexFunc(attributes, func(a attribute) bool { return a.name == "dir" }); i >= 0 {
		dir := strings.ToLower(attributes[i].value)
		twoWay, back = dir == "both" || dir == "none", dir == "back"
		if back || twoWay == p.directed {
			p.redirected.add(line)
		}
	}
	for i := 1; i < len(chain); i++ {
		senders, receivers := chain[i-1], chain[i]
		if back {
			senders, receivers = receivers, senders
		}
		if p.pairs += len(senders) * len(receivers); p.pairs > p.d.options.MaxLinks {
			p.check(p.d.tooManyLinks())
		}
		for j := 0; p.err == nil && j < len(senders)*len(receivers); j++ {
			p.check(p.d.addLink(link{line, senders[j/len(receivers)], receivers[j%len(receivers)], twoWay}, attributes...))
		}
	}
}
