package format

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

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
