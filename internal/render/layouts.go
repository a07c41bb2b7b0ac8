package render

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
)

// Layout says who chooses the places in a Figure.
type Layout string

const (
	// Layered ranks a small figure from left to right, by dot or by package layout, whichever draws it. Places do not
	// depend on roles, notes or what is hidden, so a series of figures keeps its nodes still.
	Layered Layout = ""
	// Fixed draws nodes, boxes and curves where the Figure puts them.
	Fixed Layout = "fixed"
)

// The engines of Graphviz that a user can ask for.
const (
	Dot   Layout = "dot"
	Neato Layout = "neato"
	Circo Layout = "circo"
	Twopi Layout = "twopi"
	Sfdp  Layout = "sfdp"
)

// Layouts lists the user's choices. With the first, each view chooses for itself.
var Layouts = []string{"auto", string(Dot), string(Neato), string(Circo), string(Twopi), string(Sfdp)}

// engineLimits keep an engine within the server's five seconds. docs/pictures.md says how they were measured.
var engineLimits = map[Layout]struct{ nodes, edges int }{
	Dot: {200, 300}, Neato: {250, 550}, Circo: {80, 160}, Twopi: {500, 1100}, Sfdp: {250, 550},
}

// maxEdges is lower for the engines that count crossings, since a dense graph has very many.
func (l Layout) maxEdges(nodes int) int {
	const few, perNode = 100, 3
	if l == Dot || l == Circo {
		return min(engineLimits[l].edges, max(few, perNode*nodes))
	}
	return engineLimits[l].edges
}

// ParseLayout returns the engine that one of Layouts names. For "auto" and "" it returns "", which is no engine.
func ParseLayout(name string) (Layout, error) {
	switch {
	case name == "" || name == Layouts[0]:
		return "", nil
	case !slices.Contains(Layouts, name):
		return "", fault.Invalidf("unknown layout %.40q: choose %s", name, strings.Join(Layouts, ", "))
	}
	return Layout(name), nil
}

// IsEngine reports whether the layout is one that only Graphviz can give.
func (l Layout) IsEngine() bool { return l != Layered && l != Fixed }

// Engine returns the Graphviz layout program that draws the figure's DOT.
func (f *Figure) Engine() Layout {
	if f.Layout == Fixed {
		return "nop2"
	}
	return cmp.Or(f.Layout, Dot)
}

// CheckSize refuses a graph that an engine would take too long over, and names the layouts that can draw it.
func (l Layout) CheckSize(nodes, edges int) error {
	fits := func(l Layout) bool {
		limit, limited := engineLimits[l]
		return !limited || nodes <= limit.nodes && edges <= l.maxEdges(nodes)
	}
	if fits(l) {
		return nil
	}
	others := slices.DeleteFunc(slices.Clone(Layouts), func(name string) bool { return !fits(Layout(name)) })
	return fault.TooLargef("%s is too slow for a picture of %s and %s (it takes up to %d nodes, and here %s): use %v", l,
		phrase.Count(nodes, "node"), phrase.Count(edges, "link"), engineLimits[l].nodes, phrase.Count(l.maxEdges(nodes), "link"),
		fault.Flag("layout", others...))
}
