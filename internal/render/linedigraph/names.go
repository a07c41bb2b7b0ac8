package linedigraph

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

const (
	// maxNameLength keeps a vertex, which bears two names, narrow.
	maxNameLength = 11
	maxListed     = 12
)

// namer names the parts of a line digraph, the same way in sentences and pictures.
type namer struct {
	net   *network.Network
	graph *paper.Digraph
	// copies holds, for an original, how many replicas it has, and for a replica, which of them it is.
	copies map[paper.Vertex]int
}

// text writes a capacity for a sentence, and label for a vertex or a turn. An unbounded one has no unit.
func (w *namer) text(capacity float64) string  { return w.measureOf(capacity).Text(capacity) }
func (w *namer) label(capacity float64) string { return w.measureOf(capacity).Label(capacity) }

func (w *namer) measureOf(capacity float64) network.Measure {
	if math.IsInf(capacity, 1) {
		return network.Measure{}
	}
	return w.net.Measure()
}

// number gives new replicas their primes.
func (w *namer) number(replicas []paper.Vertex) {
	for _, v := range replicas {
		w.copies[w.graph.Original(v)]++
		w.copies[v] = w.copies[w.graph.Original(v)]
	}
}

func (w *namer) isReplica(v paper.Vertex) bool { return v > w.graph.Exit }

// node returns a node's name. A long one loses its middle, since generated names tend to differ at one end.
func (w *namer) node(id network.NodeID) string {
	return phrase.BeforeArrow(shortened(w.net.Node(id).Title()))
}

// which tells a link from those parallel to it, as in " (cable)". For any other link it is empty.
func (w *namer) which(link network.LinkID) string {
	if !w.net.HasParallel(link) {
		return ""
	}
	return " (" + shortened(strings.TrimPrefix(cmp.Or(w.net.Medium(link).String(), "radio"), "on ")) + ")"
}

func shortened(text string) string {
	name := []rune(text)
	if len(name) <= maxNameLength {
		return string(name)
	}
	return string(name[:maxNameLength/2]) + "…" + string(name[len(name)-maxNameLength/2:])
}

// vertex returns "a→b" for a link, and "(a→b)′", "(a→b)″", "(a→b)′3" for its replicas.
func (w *namer) vertex(v paper.Vertex) string {
	g := w.graph
	switch {
	case v == g.Entry:
		return "S′→" + w.node(g.Head(v))
	case v == g.Exit:
		return w.node(g.Tail(v)) + "→D′"
	case !w.isReplica(v):
		return w.node(g.Tail(v)) + "→" + w.node(g.Head(v)) + w.which(g.Link(v))
	}
	primes := "′" + strconv.Itoa(w.copies[v])
	if w.copies[v] <= 2 {
		primes = []string{"′", "″"}[w.copies[v]-1]
	}
	return "(" + w.vertex(g.Original(v)) + ")" + primes
}

func (w *namer) turn(t paper.Turn) string {
	return "from " + w.vertex(t.From) + " to " + w.vertex(t.To)
}

// list writes some vertices as "a, b and c".
func (w *namer) list(vertices []paper.Vertex) string {
	const most = 4
	var names []string
	for _, v := range vertices[:min(len(vertices), most)] {
		names = append(names, w.vertex(v))
	}
	if len(vertices) > most {
		names[most-1] = strconv.Itoa(len(vertices)-most+1) + " more"
	}
	return phrase.List(names)
}

// nodes returns "S – a – D". A long route loses its middle.
func (w *namer) nodes(route network.Route) string {
	ids := w.net.NodesOf(route)
	var names []string
	for i, id := range ids {
		if len(ids) <= maxListed || i < maxListed/3 || i >= len(ids)-maxListed/3 {
			names = append(names, w.node(id))
			if i > 0 {
				names[len(names)-1] += w.which(route[i-1])
			}
		} else if i == maxListed/3 {
			names = append(names, "("+strconv.Itoa(len(ids)-2*i)+" more)")
		}
	}
	return strings.Join(names, " – ")
}

func (w *namer) rate(route network.Route) Rated {
	return Rated{w.nodes(route), algo.Capacity(w.net, route)}
}
