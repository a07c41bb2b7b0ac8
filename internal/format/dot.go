package format

import "github.com/hdroute/hdroute/internal/fault"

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
