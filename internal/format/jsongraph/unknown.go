package jsongraph

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Unknown refuses JSON in which no links were found, with what it seems to be and what would work.
func (g *Graph) Unknown() *fault.Error {
	if kind := g.knownKind(); kind != nil {
		return kind
	}
	var keys []string
	for key := range g.Root.Members() {
		if keys = append(keys, key); len(keys) == scan.MaxColumns {
			break
		}
	}
	has := ""
	if len(keys) > 0 {
		has = ", only " + scan.QuoteAll(keys)
	}
	return fault.AtLine(1, `this JSON has no list of "links" or "edges"%s: write it as {"links": [{"source": "a", "target": "b", "capacity": 54}]}`, has)
}

// knownKind refuses JSON that is recognised, but is no network that can be read. It returns nil for any other.
func (g *Graph) knownKind() *fault.Error {
	if what, advice := g.kind(); what != "" {
		return fault.AtLine(1, "this JSON seems to be %s: %s", what, advice)
	}
	if g.Root.series && holdsLinks(g.Root.First()) {
		_, second, _ := g.Root.firstThree()
		return collect.SecondGraph(g.Line(second))
	}
	const deepest = 4
	if path, inner := findLinks(g.Root, deepest); path != "" {
		if path[0] == '[' {
			path = "." + path
		}
		return fault.AtLine(g.Line(inner), "this JSON has links only inside %s: save that part alone, as with jq '%s'", path, path)
	}
	return nil
}

func (g *Graph) kind() (what, advice string) {
	const nodeLink = "save the graph with NetworkX's node_link_data"
	has := func(name string) bool { return g.Member(name).Exists() }
	kind, link, node := g.Member("type").String(), g.Links.First(), firstValue(g.Nodes)
	switch {
	case kind == "FeatureCollection" || kind == "Feature":
		return "GeoJSON", `it has no list of "links", so save the network as NetJSON, meshviewer.json or a table of links`
	case kind == "NetworkRoutes" || kind == "DeviceConfiguration" || kind == "DeviceMonitoring":
		return "NetJSON's " + kind, "only a NetworkGraph has links"
	case link.Has("localIP", "remoteIP") || has("timeSinceStartup"):
		return "olsrd's jsoninfo without the topology", "ask olsrd for /topology or /all"
	case node.Has("nodeinfo") || node.Has("status", "name") && has("updated_at"):
		return "a Freifunk list of nodes", "the links are in the map's meshviewer.json or graph.json"
	case has("status") && g.Member("data").Member("value").IsString():
		return "a Zigbee2MQTT map in another notation", "ask for the type raw, or take out the DOT with jq -r .data.value"
	case g.Member("status").String() == "error" && has("error"):
		return "a reply with the error " + scan.Quote(g.Member("error").String()), "ask for the map again"
	case has("_subgraph_cnt"):
		return "a drawing by Graphviz", "open the DOT file that it was made from"
	case link.Has("numberVerification") || link.Has("CXVersion"):
		return "Cytoscape's CX", "export the network as Cytoscape.js JSON or GraphML"
	case has("nbformat"):
		return "a Jupyter notebook", nodeLink
	case has("children"):
		return "a tree", nodeLink
	case has("status") && has("route"):
		return "a report on a route", "open the network that it was made from"
	case g.Root.IsArray() && link.IsArray():
		return "a list of lists", `put a list of [source, target, capacity] under "links", or give a matrix as many rows as columns`
	case has("columns") && has("data") || g.Member("source").IsObject() && g.Member("target").IsObject():
		return "a table from pandas", `save it with to_csv, or with to_json(orient="records")`
	case !g.Nodes.Exists() && g.isNeighbourMap():
		return "an adjacency list, with each node's neighbours under its name", nodeLink + ", or as a table of links"
	}
	return "", ""
}

// firstValue returns the first element of an array, or the first value of an object.
func firstValue(v Value) Value {
	for _, value := range v.Members() {
		return value
	}
	return v.First()
}

// isNeighbourMap recognises {"a": {"b": 5}, "b": {}} and {"a": ["b"], "b": []}: the first neighbour is a key too.
func (g *Graph) isNeighbourMap() bool {
	for neighbour := range firstValue(g.Root).Items() {
		return g.Member(neighbour.String()).Exists()
	}
	return false
}

func holdsLinks(v Value) bool {
	for key, value := range v.Members() {
		if (key == "links" || key == "edges") && value.First().IsObject() {
			return true
		}
	}
	return false
}

// isPlainKey reports whether jq takes a key after a dot, and a shell between single quotes.
func isPlainKey(key string) bool {
	const longest = 41
	m := scan.Start(key)
	return m.Run(scan.WordBytes, 1, longest).AtEnd() && !m.Some(scan.Digits).OK
}

// findLinks looks below a value for node-link data or a list of links, and returns the way there in jq's notation.
// Of an array it tries the first element.
func findLinks(v Value, depth int) (path string, found Value) {
	try := func(step string, inner Value) bool {
		if holdsLinks(inner) || inner.First().Has("source", "target") || inner.First().Has("from", "to") {
			path, found = step, inner
		} else if rest, below := findLinks(inner, depth-1); rest != "" {
			path, found = step+rest, below
		}
		return path != ""
	}
	if depth == 0 || v.IsArray() && !v.series && try("[0]", v.First()) {
		return path, found
	}
	for key, inner := range v.Members() {
		if (inner.IsObject() || inner.IsArray()) && isPlainKey(key) && try("."+key, inner) {
			break
		}
	}
	return path, found
}
