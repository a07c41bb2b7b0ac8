package dialect

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// NetJSON is netjson.org's NetworkGraph, alone or in a NetworkCollection.
var NetJSON = collect.Format{Name: "netjson", Title: "a NetJSON graph", Column: "cost", Metric: vocab.Cost}

// IsNetJSON goes by the document's type, or in a list by that of its first element.
func IsNetJSON(g *jsongraph.Graph) bool {
	kind := cmp.Or(g.Member("type"), g.Root.First().Member("type")).String()
	return kind == "NetworkGraph" || kind == "NetworkCollection"
}

// ReadNetJSON lets each link serve both ways, unless its reverse is listed too.
func ReadNetJSON(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	if IsNetJSON(g) && g.Member("type").String() != "NetworkGraph" {
		if err := enterOnlyGraph(g, c); err != nil {
			return err
		}
	}
	g.DescribeGraph(g.Member("graph"))
	if err := g.AddNodes(); err != nil {
		return err
	}
	if err := aliasLocalAddresses(g, c); err != nil {
		return err
	}
	costs := newNetJSONCosts(g, c)
	defer costs.report()
	return g.UnlessReversed(g.EachLink, func(l collect.Link, attributes []collect.Attribute) *fault.Error {
		if reason := costs.whyDead(l.Line, attributes); reason != "" {
			c.LeaveOut(l.Line, "link", reason)
			return nil
		}
		// cost_text only repeats the cost for the eye.
		if !strings.EqualFold(c.Options.Capacity, "cost_text") {
			attributes = jsongraph.Without(attributes, "cost_text")
		}
		return g.Add(l, attributes)
	})
}

// collectedGraph is a graph of a collection, with the way to it in jq's notation.
type collectedGraph struct {
	jsongraph.Value
	path string
}

// enterOnlyGraph enters the one graph of a collection that has links. Several are refused: they may be one mesh under
// two metrics, or two meshes with the same addresses.
func enterOnlyGraph(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	const deepest, most = 4, 100
	var graphs []collectedGraph
	others := 0
	var search func(list jsongraph.Value, path string, depth int)
	search = func(list jsongraph.Value, path string, depth int) {
		i := -1
		for item := range list.Items() {
			i++
			switch kind := item.Member("type").String(); {
			case !list.IsArray() || len(graphs) == most:
				return
			case kind == "NetworkCollection" && depth < deepest:
				search(item.Member("collection"), path+"["+strconv.Itoa(i)+"].collection", depth+1)
			case item.Member("links").First().Exists():
				graphs = append(graphs, collectedGraph{item, path + "[" + strconv.Itoa(i) + "]"})
			default:
				others++
			}
		}
	}
	if g.Root.IsArray() {
		search(g.Root, ".", 0)
	} else {
		search(g.Member("collection"), ".collection", 0)
	}
	if len(graphs) == 0 {
		return fault.AtLine(1, "this NetJSON collection holds no NetworkGraph with links")
	}
	if len(graphs) > 1 {
		var titles []string
		for _, graph := range graphs {
			title := cmp.Or(graph.Member("label").String(), graph.Member("topology_id").String(), graph.Member("protocol").String())
			titles = append(titles, cmp.Or(title, graph.path))
		}
		return fault.AtLine(g.Line(graphs[1].Value), "this NetJSON collection holds several graphs, %s: keep one to a file, as jq '%s' does with the first", scan.QuoteAll(titles), graphs[0].path)
	}
	if others > 0 {
		c.Note("Read the collection's one graph, and passed over %s without links.", phrase.Count(others, "other member"))
	}
	g.Enter(graphs[0].Value)
	return nil
}

// aliasLocalAddresses lets a link name a node by one of its interfaces, as olsrd's own links do.
func aliasLocalAddresses(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	owners := newInterfaceOwners(c)
	for node := range g.Nodes.Items() {
		addresses := node.Member("local_addresses")
		if !addresses.IsArray() {
			continue
		}
		id := node.Member("id").ID()
		for address := range addresses.Items() {
			if err := owners.claim(address.String(), id); err != nil {
				return err
			}
		}
	}
	owners.alias()
	return nil
}
