package dialect

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/dot"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

// OlsrdDOT is what olsrd's dot_draw plugin writes.
var OlsrdDOT = collect.Format{
	Name: "olsrd-dot", Title: "an olsrd topology in DOT", Column: labelColumn, Metric: vocab.Cost,
	Basis: "olsrd labels each link with its ETX, which is a cost.",
}

// IsOlsrdDOT wants nothing but olsrd's labels, and two of three signs: its name for the graph, IP addresses as names,
// and a label that is one of its words. Scripts often replace the addresses with host names.
func IsOlsrdDOT(g *dot.Graph) bool {
	named, addresses, edges := g.Name == "topology", true, false
	words := g.HasText(`label="HNA"`) || g.HasText(`label="INFINITE"`)
	if !named && !words {
		return false
	}
	isName := func(name string) bool {
		address, _, _ := strings.Cut(name, "/")
		addresses = addresses && isIPAddress(address)
		return named || addresses
	}
	isEdge := func(e dot.Edge) bool {
		label := e.Label()
		edges = true
		// Old versions print two places.
		return label == "HNA" || label == "INFINITE" || decimalPlaces(label) == 3 || decimalPlaces(label) == 2
	}
	return g.Matches(isName, isEdge, nil) && edges && (named && addresses || words)
}

// ReadOlsrdDOT leaves out dead links, and the subnets that routers announce. One that announces the default route
// is a gateway.
func ReadOlsrdDOT(g *dot.Graph, c *collect.Collector) *fault.Error {
	subnets, gateways := map[string]bool{}, map[string]bool{}
	return g.Walk(dot.Visitor{
		Edge: func(e dot.Edge) *fault.Error {
			switch label := e.Label(); label {
			case "HNA":
				subnets[e.Head] = true
				gateways[e.Tail] = gateways[e.Tail] || strings.HasPrefix(e.Head, "0.0.0.0/") || e.Head == "::/0"
				c.LeaveOut(e.Line, "announced subnet", "marked HNA")
			case "INFINITE":
				c.LeaveOut(e.Line, "dead link", "marked INFINITE")
			default:
				return addLabelled(c, e, label, [2]string{})
			}
			return nil
		},
		Node: func(n dot.Node) *fault.Error {
			if subnets[n.Name] {
				return nil
			}
			node := n.Describe(c)
			node.Gateway = gateways[n.Name]
			return c.AddNode(n.Line, node)
		},
	})
}
