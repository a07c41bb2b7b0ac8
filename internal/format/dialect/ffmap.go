package dialect

import (
	"cmp"
	"strconv"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

// FFMap is Freifunk's graph.json, as ffmap-backend, HopGlass and Yanic write it.
var FFMap = collect.Format{
	Name: "ffmap", Title: "a Freifunk graph.json", Column: "tq", Metric: vocab.Cost,
	Basis: `In graph.json, "tq" is the cost 255/TQ.`,
}

// IsFFMap goes by the member "batadv". Its content alone is known by the members of the first link.
func IsFFMap(g *jsongraph.Graph) bool {
	return g.Member("batadv").IsObject() && !g.Links.Exists() || g.Nodes.Exists() && g.Links.First().Has("tq", "bidirect")
}

// ReadFFMap reads node-link data whose ends are positions.
func ReadFFMap(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	addNodes := g.AddNodes
	if inner := g.Member("batadv"); inner.IsObject() {
		g.Enter(inner)
		addNodes = func() *fault.Error { return cmp.Or(g.CheckLinks(), addFFMapNodes(g, c)) }
	}
	if err := addNodes(); err != nil {
		return err
	}
	checkInverseTQ(g, c)
	c.Format.TwoWay = g.Member("directed").String() != "true"
	return g.EachLink(func(l collect.Link, attributes []collect.Attribute) *fault.Error {
		if kind := ffmapTypes[jsongraph.Lookup(attributes, "vpn")]; kind != "" && jsongraph.Lookup(attributes, "type") == "" {
			attributes = append(attributes, collect.Attribute{Name: "type", Value: kind})
		}
		return g.Add(l, attributes)
	})
}

// ffmapTypes gives a link's type by its "vpn". The file does not tell radio from cable.
var ffmapTypes = map[string]string{"true": "vpn", "false": "mesh"}

// addFFMapNodes names a router by its first id, which is a MAC address, and labels it with its node_id. Entries with
// the same node_id are interfaces of one router.
func addFFMapNodes(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	g.UsePositions()
	routers, position := map[string]string{}, 0
	for item := range g.Nodes.Items() {
		attributes := g.Flatten(item)
		id, router := jsongraph.Lookup(attributes, "id"), jsongraph.Lookup(attributes, "node_id")
		node := c.DescribeNode(cmp.Or(routers[router], id, router, strconv.Itoa(position)), attributes)
		if position++; router != "" {
			routers[router], node.Label = node.Name, cmp.Or(node.Label, router)
		}
		c.AlsoCall(node.Name, id)
		if err := cmp.Or(c.AddNode(g.Line(item), node), g.ListNode(node.Name)); err != nil {
			return err
		}
	}
	return nil
}
