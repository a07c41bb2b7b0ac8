package render

import (
	"cmp"
	"fmt"
	"strings"
)

const pointsPerInch = 72

// Engine returns the Graphviz layout program that draws the figure's DOT.
func (f *Figure) Engine() string {
	if f.Layout == Fixed {
		return "nop2"
	}
	return "dot"
}

// DOT writes the graph for Graphviz, one point to a pixel. All ids are generated, and text appears only in labels.
// Notes, rings, the caption and the legend are left to Finish, so that they have no say in the layout.
func (f *Figure) DOT() string {
	var b strings.Builder
	b.WriteString("digraph figure {\n")
	fmt.Fprintf(&b, "graph [layout=%s, %s, outputorder=edgesfirst, fontname=Helvetica, bgcolor=transparent];\n", f.Engine(), f.ranking())
	b.WriteString("node [fontname=Helvetica, fixedsize=true];\nedge [fontname=Helvetica];\n")
	var tracks []track
	if f.Layout == Fixed {
		tracks = f.tracks()
		for i, box := range f.Boxes {
			box.writeDOT(&b, boxID(i))
		}
	}
	for i, node := range f.Nodes {
		fmt.Fprintf(&b, "%s [%s, %s", nodeID(i), node.identity(nodeID(i)), node.attributes())
		if f.Layout == Fixed {
			fmt.Fprintf(&b, `, pos="%s"`, dotPoint(node.At))
		}
		b.WriteString("];\n")
		if node.Pin != "" && f.Layout == Layered {
			fmt.Fprintf(&b, "{rank=%s; %s}\n", node.Pin, nodeID(i))
		}
	}
	for i, edge := range f.Edges {
		fmt.Fprintf(&b, "%s -> %s [%s, %s", nodeID(edge.From), nodeID(edge.To), edge.identity(edgeID(i)), edge.attributes())
		if f.Layout == Fixed {
			fmt.Fprintf(&b, `, pos="%s", lp="%s"];`+"\n", tracks[i].spline(), dotPoint(tracks[i].label))
		} else {
			fmt.Fprintf(&b, ", weight=%d, constraint=%t];\n", max(edge.Weight, 1), !edge.Loose)
		}
	}
	b.WriteString("}\n")
	return b.String()
}

func (f *Figure) ranking() string {
	direction, gap := "LR", "0.5"
	if f.Upright {
		direction = "TB"
	}
	if f.Tight {
		gap = "0.25"
	}
	return "rankdir=" + direction + ", nodesep=0.42, ranksep=" + gap
}

func (l Look) identity(id string) string {
	return fmt.Sprintf("id=%s, class=%s", id, dotString(l.classes()))
}

func (n Node) attributes() string {
	shape, style := "ellipse", "filled"
	if n.Width() > n.Height() {
		shape, style = "box", "filled,rounded"
	}
	fill, text := n.Role.nodeColours()
	// Graphviz shows a node's id in place of an empty label.
	return fmt.Sprintf(`label=%s, shape=%s, style="%s", width=%.3f, height=%.3f, fontsize=%s, color="%s", fillcolor="%s", fontcolor="%s"`,
		dotString(cmp.Or(n.text(), " ")), shape, style, n.Width()/pointsPerInch, n.Height()/pointsPerInch,
		decimal(n.fontSize()), n.Role.outline().colour.hex, fill.hex, text.hex)
}

func (e Edge) attributes() string {
	const graphvizArrowLength = 10
	p := e.Role.pen()
	attributes := fmt.Sprintf(`dir=%s, style=%s, color="%s", arrowsize=%s`,
		cmp.Or(e.Arrows, "forward"), p.dashes, p.colour.hex, decimal(e.arrowLength()/graphvizArrowLength))
	if e.Label == "" {
		return attributes
	}
	return fmt.Sprintf("%s, label=%s, fontsize=%s", attributes, dotString(e.Label), decimal(e.fontSize()))
}

// writeDOT writes the box as a cluster. Its members need not be listed, since its corners are given.
func (x Box) writeDOT(b *strings.Builder, id string) {
	title := point{X: (x.Min.X + x.Max.X) / 2, Y: x.Min.Y + boxTitleDrop}
	fmt.Fprintf(b, "subgraph cluster_%s { graph [%s, label=%s, fontsize=%d, bb=\"%s,%s\", lp=\"%s\"]; }\n",
		id, x.identity(id), dotString(x.Title), boxFontSize,
		dotPoint(point{X: x.Min.X, Y: x.Max.Y}), dotPoint(point{X: x.Max.X, Y: x.Min.Y}), dotPoint(title))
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
func dotPoint(p point) string { return decimal(p.X) + "," + decimal(-p.Y) }

// dotEscapes keeps Graphviz from expanding \N and entities such as &lt; in a label.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)

func dotString(text string) string { return `"` + dotEscapes.Replace(printable(text)) + `"` }
