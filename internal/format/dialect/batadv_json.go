package dialect

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

// BatadvJSON is the output of batadv-vis -f json, an entry to a line, and of -f jsondoc, an entry to a router.
var BatadvJSON = collect.Format{
	Name: "batadv-json", Title: "batadv-vis JSON", Column: "label", Metric: vocab.Cost,
	Basis: "batadv-vis gives each link the cost 255/TQ.",
}

func batadvEntries(g *jsongraph.Graph) jsongraph.Value { return cmp.Or(g.Member("vis"), g.Root) }

// IsBatadvJSON goes by the first entry, which names a router by its MAC address.
func IsBatadvJSON(g *jsongraph.Graph) bool {
	first := batadvEntries(g).First()
	if first.Has("primary", "neighbors") || first.Has("primary") && g.Member("vis").Exists() {
		return true
	}
	isMAC := func(key string) bool { return looksLikeMAC(first.Member(key).String()) }
	return !first.Has("source") && (isMAC("primary") || isMAC("of") || isMAC("router") && first.Has("label"))
}

// ReadBatadvJSON makes one node of a router's interfaces, named by the primary one, and leaves out its clients.
func ReadBatadvJSON(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	entries := batadvEntries(g)
	if !entries.IsArray() {
		return g.Unknown()
	}
	if g.Member("vis").Exists() || entries.First().Has("neighbors") {
		c.Format.Column = "metric"
	}
	owners := newInterfaceOwners(c)
	for entry := range entries.Items() {
		if err := addBatadvRouter(g, owners, entry); err != nil {
			return err
		}
	}
	owners.alias()
	for entry := range entries.Items() {
		if err := addBatadvLinks(g, c, entry); err != nil {
			return err
		}
	}
	return nil
}

func addBatadvRouter(g *jsongraph.Graph, owners *interfaceOwners, entry jsongraph.Value) *fault.Error {
	primary, secondary := cmp.Or(entry.Member("primary"), entry.Member("of")), entry.Member("secondary")
	if !primary.Exists() {
		return nil
	}
	_, err := owners.collector.Node(g.Line(entry), primary.String())
	claim := func(address jsongraph.Value) {
		if err == nil && address.IsString() {
			err = owners.claim(address.String(), primary.String())
		}
	}
	claim(secondary)
	for address := range secondary.Items() {
		claim(address)
	}
	for link := range entry.Member("neighbors").Items() {
		claim(link.Member("router"))
	}
	return err
}

func addBatadvLinks(g *jsongraph.Graph, c *collect.Collector, entry jsongraph.Value) *fault.Error {
	if entry.Has("router") {
		return addBatadvLink(g, c, entry, entry.Member("router").String())
	}
	primary := entry.Member("primary").String()
	for key, list := range entry.Members() {
		for item := range list.Items() {
			switch key {
			case "clients":
				c.LeaveOut(g.Line(item), "client", "of the routers")
			case "neighbors":
				if err := addBatadvLink(g, c, item, primary); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func addBatadvLink(g *jsongraph.Graph, c *collect.Collector, item jsongraph.Value, router string) *fault.Error {
	l := collect.Link{Line: g.Line(item), From: router, To: item.Member("neighbor").String()}
	l.Interfaces = [2]string{cmp.Or(item.Member("router").String(), router), l.To}
	cost := cmp.Or(item.Member("metric"), item.Member("label")).String()
	if cost == "TT" || item.Has("gateway") {
		c.LeaveOut(l.Line, "client", "of the routers")
		return nil
	}
	if err := collect.CheckEnds(l.Line, l.From, l.To); err != nil {
		return err
	}
	return g.Add(l, g.Measured(item, cost))
}
