package format

import (
	"cmp"
	"math"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// draft collects what a reader finds.
type draft struct {
	options             Options
	summary             Summary
	builder             network.Builder
	names               map[string]bool
	source, destination statedEnd
}

// link is a link as a file gives it.
type link struct {
	line     int
	from, to string
	twoWay   bool
}

// attribute is a named value of a node or link, as text.
type attribute struct{ name, value string }

func newDraft(o Options) *draft {
	return &draft{options: o, names: map[string]bool{}, summary: Summary{Notes: []string{}}}
}

func isPlace(p network.Point) bool { return math.Abs(p.X) <= 1e15 && math.Abs(p.Y) <= 1e15 }

func (d *draft) addNode(_ int, given network.Node) *fault.Error {
	d.names[given.Name] = true
	node := d.builder.Node(d.builder.AddNode(given.Name))
	node.Label = cmp.Or(given.Label, node.Label)
	node.Position = cmp.Or(given.Position, node.Position)
	node.Coordinates = cmp.Or(given.Coordinates, node.Coordinates)
	return nil
}

func (d *draft) addLink(l link, attributes ...attribute) *fault.Error {
	d.names[l.from], d.names[l.to] = true, true
	from, to := d.builder.AddNode(l.from), d.builder.AddNode(l.to)
	capacity, ok := parseDecimal(attributes[0].value)
	if !ok {
		return fault.AtLine(l.line, "capacity %s is not a number", quote(attributes[0].value))
	}
	if capacity == 0 {
		return nil
	}
	if err := network.CheckCapacity(capacity); err != nil {
		return fault.AtLine(l.line, "%v", err)
	}
	d.builder.AddLink(from, to, capacity)
	if l.twoWay || d.options.Undirected {
		d.builder.AddLink(to, from, capacity)
	}
	return nil
}

func (d *draft) hasNode(name string) bool { return d.names[name] }

func (d *draft) finish() (*File, *fault.Error) {
	net := d.builder.Build()
	d.summary.Nodes, d.summary.Links = len(net.Nodes()), len(net.Links())
	return &File{Network: net, Ends: d.ends(net), Summary: d.summary}, nil
}
