package render

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render/paint"
)

const pointsPerInch = 72

// DOT writes the graph for Graphviz, one point to a pixel. All ids are generated, and text appears only in labels.
// Notes, rings, the caption and the legend are left to Finish, so that they have no say in the layout.
func (f *Figure) DOT() string {
	var b strings.Builder
	b.WriteString("digraph figure {\n")
	fmt.Fprintf(&b, "graph [layout=%s, splines=%t, %s, outputorder=edgesfirst, fontname=Helvetica, bgcolor=transparent];\n",
		f.Engine(), f.wantsSplines(), f.spacing())
	b.WriteString("node [fontname=Helvetica, fixedsize=true];\nedge [fontname=Helvetica];\n")
	for i, box := range f.Boxes {
		box.writeDOT(&b, elementID(boxKind, i), f.Layout)
	}
	for i, node := range f.Nodes {
		fmt.Fprintf(&b, "%s [%s, %s", nodeID(i), node.identity(nodeID(i)), node.attributes())
		if f.Layout == Fixed {
			fmt.Fprintf(&b, `, pos="%s"`, dotPoint(node.At))
		}
		if node.Pin != "" && f.Layout == Neato {
			// This is only where neato starts from, in inches. It turns the picture to run from left to right.
			fmt.Fprintf(&b, `, pos="%d,0"`, map[Pin]int{PinLeft: -50, PinRight: 50}[node.Pin])
		}
		b.WriteString("];\n")
		if node.Pin != "" && f.Engine() == Dot {
			fmt.Fprintf(&b, "{rank=%s; %s}\n", node.Pin, nodeID(i))
		}
	}
	for i, edge := range f.Edges {
		fmt.Fprintf(&b, "%s -> %s [%s, %s", nodeID(edge.From), nodeID(edge.To), edge.identity(elementID(edgeKind, i)), edge.attributes())
		fmt.Fprintf(&b, ", %s];\n", f.placing(edge))
	}
	b.WriteString("}\n")
	return b.String()
}

// wantsSplines reports whether Graphviz is to find the edges' ways round nodes. That takes it seconds in a larger graph,
// and dot in one that is dense as well.
func (f *Figure) wantsSplines() bool {
	nodes, edges := len(f.Nodes), len(f.Edges)
	if f.Engine() == Dot {
		return edges <= max(150, 3*nodes/2)
	}
	return f.Layout != Fixed && nodes <= 50 && edges <= 100
}

// spacing gives an engine about the distances of the canvas, and more where labels or nodes are wide.
func (f *Figure) spacing() string {
	gap := f.linkGap()
	common := fmt.Sprintf(`nodesep=0.4, esep="+8", overlap=false, sep="+%.0f"`, gap/4)
	switch f.Layout {
	case Neato:
		return common
	case Sfdp:
		return fmt.Sprintf("%s, smoothing=graph_dist, K=%.2f", common, (gap+f.meanWidth())/pointsPerInch)
	case Circo:
		return fmt.Sprintf("%s, mindist=%.2f", common, max(gap, 80)/pointsPerInch)
	case Twopi:
		return fmt.Sprintf("%s, ranksep=%.2f%s", common, 0.85*(gap+f.meanWidth())/pointsPerInch, f.root())
	}
	direction, ranks := "LR", "0.5"
	if f.Upright {
		direction = "TB"
	}
	if f.Tight {
		ranks = "0.25"
	}
	// In a large graph, dot may spend minutes on straightening edges.
	if len(f.Edges) > maxLayeredEdges {
		ranks += ", nslimit=2, mclimit=0.5"
	}
	// Without newrank, a cluster is ranked as if no edge left it.
	return fmt.Sprintf("rankdir=%s, nodesep=0.42, ranksep=%s, newrank=%t", direction, ranks, len(f.Boxes) > 0)
}

// linkGap returns the room that an edge needs between its nodes.
func (f *Figure) linkGap() float64 {
	// A wide label, such as one with a unit, also needs room between the links that fan out beside its own.
	const usual, tight, arrows, labelWidths = 100, 50, 50, 2.5
	gap := float64(usual)
	if f.Tight {
		gap = tight
	}
	for _, e := range f.Edges {
		width := e.LabelSize().X
		if !strings.Contains(e.Label, " ") {
			// The note may be the unit.
			width = textSize(strings.TrimSpace(e.Label+" "+e.Note), e.fontSize()).X
		}
		gap = max(gap, width+arrows, labelWidths*width)
	}
	return gap
}

// root names the node with the most edges. twopi finds a centre by itself only if some node has a single edge.
func (f *Figure) root() string {
	degrees := make([]int, len(f.Nodes))
	for _, e := range f.Edges {
		degrees[e.From]++
		degrees[e.To]++
	}
	if len(degrees) == 0 || slices.Contains(degrees, 1) {
		return ""
	}
	return ", root=" + nodeID(slices.Index(degrees, slices.Max(degrees)))
}

func (f *Figure) meanWidth() (mean float64) {
	for _, n := range f.Nodes {
		mean += n.Width() / float64(len(f.Nodes))
	}
	return mean
}

// placing returns the attributes that say where an edge runs, or what say it has in the layout.
func (f *Figure) placing(e Edge) string {
	if f.Layout == Fixed {
		t := f.track(e)
		return fmt.Sprintf(`pos="%s", lp="%s"`, t.spline(), dotPoint(t.label))
	}
	if f.Layout != Neato {
		return fmt.Sprintf("weight=%d, constraint=%t", max(e.Weight, 1), !e.Loose)
	}
	length := f.linkGap() + (f.Nodes[e.From].Width()+f.Nodes[e.To].Width())/2
	if e.Loose {
		length *= 1.6
	}
	return fmt.Sprintf("len=%.2f", length/pointsPerInch)
}

// elementID is how DOT and Graphviz's SVG name an element.
func elementID(kind string, index int) string { return kind[:1] + strconv.Itoa(index) }

func nodeID(index int) string { return elementID(nodeKind, index) }

func (l Look) identity(id string) string {
	return fmt.Sprintf("id=%s, class=%s", id, dotString(l.classes()))
}

func (n Node) attributes() string {
	shape, style := "ellipse", "filled"
	if n.Square || n.Width() > n.Height() {
		shape, style = "box", "filled,rounded"
	}
	fill, text := n.Role.nodeColours()
	label, more := n.text(), ""
	if n.LabelOutside {
		label, more = "", ", xlabel="+dotString(label)
	}
	if n.Double {
		more += ", peripheries=2"
	}
	// Graphviz shows a node's id in place of an empty label.
	return fmt.Sprintf(`label=%s, shape=%s, style="%s", width=%.3f, height=%.3f, fontsize=%s, color="%s", fillcolor="%s", fontcolor="%s"`,
		dotString(cmp.Or(label, " ")), shape, style, n.Width()/pointsPerInch, n.Height()/pointsPerInch,
		phrase.Decimal(n.fontSize()), n.Role.outline().Colour.Hex, fill.Hex, text.Hex) + more
}

func (e Edge) attributes() string {
	const graphvizArrowLength = 10
	p := e.Role.pen()
	attributes := fmt.Sprintf(`dir=%s, style=%s, color="%s", arrowsize=%s`,
		cmp.Or(e.Arrows, "forward"), p.Dashes, p.Colour.Hex, phrase.Decimal(e.arrowLength()/graphvizArrowLength))
	if e.Double {
		// Graphviz's own double line is two paths, of which neither is the edge's course.
		attributes += ", penwidth=3"
	}
	if e.Label == "" {
		return attributes
	}
	label := dotString(e.Label)
	if e.Note != "" {
		label = label[:len(label)-1] + `\n` + dotString(e.Note)[1:]
	}
	return fmt.Sprintf("%s, label=%s, fontsize=%s", attributes, label, phrase.Decimal(e.fontSize()))
}

// writeDOT writes the box as a cluster, by its corners or its members. Of the engines, only dot keeps clusters apart.
func (x Box) writeDOT(b *strings.Builder, id string, l Layout) {
	opening := fmt.Sprintf("subgraph cluster_%s { graph [%s, label=%s, fontsize=%d", id, x.identity(id), dotString(x.Title), boxFontSize)
	switch {
	case l == Fixed && !x.isBand():
		fmt.Fprintf(b, "%s, bb=\"%s,%s\", lp=\"%s\"]; }\n", opening,
			dotPoint(point{X: x.Min.X, Y: x.Max.Y}), dotPoint(point{X: x.Max.X, Y: x.Min.Y}), dotPoint(x.titleBox().At))
	case l == Dot:
		b.WriteString(opening + ", margin=18];")
		for _, v := range x.Members {
			b.WriteString(" " + nodeID(v) + ";")
		}
		b.WriteString(" }\n")
	}
}

func (t track) spline() string {
	var parts []string
	if t.tailTip != nil {
		parts = append(parts, "s,"+dotPoint(*t.tailTip))
	}
	if t.headTip != nil {
		parts = append(parts, "e,"+dotPoint(*t.headTip))
	}
	for _, p := range t.line {
		parts = append(parts, dotPoint(p))
	}
	return strings.Join(parts, " ")
}

// dotPoint flips Y, which grows upwards in Graphviz.
func dotPoint(p point) string { return phrase.Decimal(p.X) + "," + phrase.Decimal(-p.Y) }

// dotEscapes keeps Graphviz from expanding \N and entities such as &lt; in a label.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)

func dotString(text string) string { return `"` + dotEscapes.Replace(paint.Printable(text)) + `"` }
