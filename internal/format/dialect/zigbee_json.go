package dialect

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// ZigbeeJSON is Zigbee2MQTT's network map of the type raw.
var ZigbeeJSON = collect.Format{Name: "zigbee-json", Title: "a Zigbee2MQTT map", Column: "lqi", Metric: vocab.Quality}

// zigbeeMap takes the map out of its envelopes: the response's data and value, the payload of the front end's message,
// and the attributes of a sensor in Home Assistant.
func zigbeeMap(g *jsongraph.Graph) (object jsongraph.Value, member func(string) jsongraph.Value) {
	object, member = g.Root, g.Member
	for _, key := range [...]string{"payload", "attributes", "data", "value"} {
		if inner := member(key); inner.IsObject() && !member("links").Exists() {
			object, member = inner, inner.Member
		}
	}
	return object, member
}

// IsZigbeeJSON goes by the first link, or by the first node of a map that has no links.
func IsZigbeeJSON(g *jsongraph.Graph) bool {
	_, member := zigbeeMap(g)
	links := member("links")
	if first := links.First(); first.Exists() {
		return zigbeeEnd(first, "source") != ""
	}
	return links.IsArray() && member("nodes").First().Has("ieeeAddr")
}

// zigbeeEnd returns the address of an end, which early versions have in the link itself.
func zigbeeEnd(link jsongraph.Value, end string) string {
	if address := link.Member(end).Member("ieeeAddr"); address.Exists() {
		return address.String()
	}
	return link.Member(end + "IeeeAddr").String()
}

// ReadZigbeeJSON adds each link from source to target, since its LQI is how well the target hears the source.
func ReadZigbeeJSON(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	object, _ := zigbeeMap(g)
	if g.Enter(object); !g.Links.Exists() {
		return g.Unknown()
	}
	if err := addZigbeeNodes(g, c); err != nil {
		return err
	}
	for item := range g.Links.Items() {
		l := collect.Link{Line: g.Line(item), From: zigbeeEnd(item, "source"), To: zigbeeEnd(item, "target")}
		if err := collect.CheckEnds(l.Line, l.From, l.To); err != nil {
			return err
		}
		// These stand for any neighbour whose address a router does not know, so they would join unrelated routers.
		if (l.From == "0x0000000000000000" || l.From == "0xffffffffffffffff") && !c.HasNode(l.From) {
			c.LeaveOut(l.Line, "link", "from an unknown address")
		} else if err := g.Add(l, g.Measured(item, cmp.Or(item.Member("lqi"), item.Member("linkquality")).String())); err != nil {
			return err
		}
	}
	return nil
}

func addZigbeeNodes(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	silent := 0
	for item := range g.Nodes.Items() {
		node := network.Node{Name: item.Member("ieeeAddr").String(), Label: item.Member("friendlyName").String()}
		node.Gateway = item.Member("type").String() == "Coordinator"
		if err := c.AddNode(g.Line(item), node); err != nil {
			return err
		}
		failed := item.Member("failed").First().String() == "lqi"
		if failed || item.Member("type").String() == "EndDevice" {
			silent++
		}
	}
	if silent > 0 && !c.Options.Undirected {
		c.Note("No link leads to %s, since end devices and routers that missed the scan do not report whom they hear. Reading the links as two-way reaches them.", phrase.Count(silent, "device"))
	}
	return nil
}
