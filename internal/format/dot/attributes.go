package dot

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// attributes reads any [lists], and returns them after the defaults that they do not override.
func (p *parser) attributes(defaults []collect.Attribute) []collect.Attribute {
	const most = 200
	if !p.At("[") {
		return defaults
	}
	list := slices.Clone(defaults)
	for p.Accept("[") {
		for p.Err == nil && !p.Accept("]") {
			a := collect.Attribute{Name: p.id(`an attribute or "]"`)}
			if !p.Accept("=") {
				p.Expected(`"=" after ` + scan.Quote(a.Name))
			}
			a.Value = p.id("a value")
			_, list = collect.CutAttribute(list, a.Name)
			if list = append(list, a); len(list) > most {
				p.Check(fault.TooLargef("a node or edge has more than the limit of %d attributes", most))
			}
			_ = p.Accept(",") || p.Accept(";")
		}
	}
	return list
}

func (p *parser) describeNodes(line int, names []string, attributes []collect.Attribute) {
	if len(attributes) == 0 {
		return
	}
	for _, name := range names {
		node := collect.DescribeNode(name, attributes)
		if node.Label = readLabel(node.Label); node.Position != nil {
			node.Position.Y = flip(node.Position.Y)
		}
		p.Check(p.collector.AddNode(line, node))
	}
}

// flip turns Graphviz's y, which grows upwards, into ours and back. It never gives -0.
func flip(y float64) float64 { return 0 - y }

func (p *parser) connect(line int, chain [][]string, attributes []collect.Attribute) {
	twoWay, back := !p.directed, false
	if i := slices.IndexFunc(attributes, func(a collect.Attribute) bool { return a.Name == "dir" }); i >= 0 {
		dir := strings.ToLower(attributes[i].Value)
		twoWay, back = dir == "both" || dir == "none", dir == "back"
		if back || twoWay == p.directed {
			p.redirected.Add(line)
		}
	}
	for i := 1; i < len(chain); i++ {
		senders, receivers := chain[i-1], chain[i]
		if back {
			senders, receivers = receivers, senders
		}
		if p.pairs += len(senders) * len(receivers); p.pairs > p.collector.Options.MaxLinks {
			p.Check(p.collector.TooManyLinks())
		}
		for j := 0; p.Err == nil && j < len(senders)*len(receivers); j++ {
			p.Check(p.collector.AddLink(collect.Link{Line: line, From: senders[j/len(receivers)], To: receivers[j%len(receivers)], TwoWay: twoWay}, attributes...))
		}
	}
}
