package dialect

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/dot"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

// BatadvDOT is what batadv-vis writes by default, and what batctl wrote before it.
var BatadvDOT = collect.Format{
	Name: "batadv-dot", Title: "a batadv-vis map in DOT", Column: labelColumn, Metric: vocab.Cost,
	Basis: "batadv-vis labels each link with 255/TQ, which is a cost.",
}

// isClientLabel knows the mark of a client, which the oldest versions call HNA.
func isClientLabel(label string) bool { return label == "TT" || label == "HNA" }

// routerOf returns the router whose cluster a node is in, if any.
func routerOf(n dot.Node) string {
	if router, ok := strings.CutPrefix(n.Subgraph, "cluster_"); ok {
		return router
	}
	return ""
}

// IsBatadvDOT wants nothing but batadv-vis's labels, between MAC addresses. Where a hosts file has replaced those, it
// wants both a client and a cluster named after its router.
func IsBatadvDOT(g *dot.Graph) bool {
	addresses, threePlaces := true, true
	var clusters, edges bool
	clients := g.HasText(`label="TT"`) || g.HasText(`label="HNA"`)
	isName := func(name string) bool {
		addresses = addresses && looksLikeMAC(name)
		return addresses || clients && g.Name == ""
	}
	isEdge := func(e dot.Edge) bool {
		label := e.Label()
		if edges = true; isClientLabel(label) {
			return true
		}
		threePlaces = threePlaces && decimalPlaces(label) == 3
		// 255/TQ is at least 1.
		return decimalPlaces(label) > 0 && label[0] != '0'
	}
	if !g.Matches(isName, isEdge, func(n dot.Node) { clusters = clusters || routerOf(n) == n.Name }) || !edges {
		return false
	}
	return clusters && clients || addresses && (clusters || clients || threePlaces && g.Name == "")
}

// ReadBatadvDOT makes the interfaces in a cluster one node, and leaves out clients.
func ReadBatadvDOT(g *dot.Graph, c *collect.Collector) *fault.Error {
	var interfaces collect.Tally
	// A link may lead to an interface whose cluster comes later, so the routers take a walk of their own.
	err := g.Walk(dot.Visitor{Node: func(n dot.Node) *fault.Error {
		router := routerOf(n)
		if router == "" {
			return nil
		}
		if router == n.Name {
			return c.AddNode(n.Line, n.Describe(c))
		}
		interfaces.Add(n.Line)
		c.Alias(n.Name, router)
		return nil
	}})
	if err != nil {
		return err
	}
	c.NoteTally(interfaces, "further interface", "Counted %s as the router that its cluster is named after (%s).")
	return g.Walk(dot.Visitor{Edge: func(e dot.Edge) *fault.Error {
		if label := e.Label(); !isClientLabel(label) {
			return addLabelled(c, e, label, [2]string{e.Tail, e.Head})
		}
		c.LeaveOut(e.Line, "client", "marked TT or HNA")
		_, err := c.Node(e.Line, e.Tail)
		return err
	}})
}
