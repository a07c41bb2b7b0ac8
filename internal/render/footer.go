package render

import (
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render/paint"
)

const (
	// baseMargin leaves room for rings and notes, which Graphviz does not know of.
	baseMargin = 24
	// minFooterWidth keeps the caption of a narrow graph from becoming a column.
	minFooterWidth, minUprightFooterWidth = 440, 330
	// footerScaleSpan is the size of graph beyond which the footer grows with it, to stay readable when all is in view.
	footerScaleSpan = 1000

	footerFontSize = 13
	footerLine     = 21
	sampleWidth    = 30
	sampleGap      = 7
	entryGap       = 20
)

// footer is a legend and a caption, broken into lines and placed below a graph.
type footer struct {
	// top is the middle of its upper edge, and scale is its magnification.
	top     point
	scale   float64
	legend  [][]LegendEntry
	caption []string
}

// frame returns the size of the whole picture around a graph of some size, where the graph's corner goes, and the footer.
func (f *Figure) frame(graph point) (size, corner point, foot footer) {
	// A column is for a screen that scrolls, so its height does not shrink it.
	const columnShape = 1.5
	scale := max(1, graph.X/footerScaleSpan)
	if graph.Y < columnShape*graph.X || graph.X > footerScaleSpan/columnShape {
		scale = max(scale, 1.5*graph.Y/footerScaleSpan)
	}
	width, least := graph.X, float64(minFooterWidth)
	if f.Upright {
		least = minUprightFooterWidth
	}
	if f.Caption != "" || len(f.Legend) > 0 || f.FooterLines > 0 {
		width = max(width, least*scale)
	}
	// Magnified nodes have rings and notes to match.
	margin := float64(baseMargin)
	for _, node := range f.Nodes {
		margin = max(margin, baseMargin*node.zoom())
	}
	size = point{X: width + 2*margin, Y: graph.Y + 2*margin}
	foot = newFooter(f.Legend, f.Caption, width/scale)
	foot.top, foot.scale = point{X: size.X / 2, Y: size.Y}, scale
	if lines := max(len(foot.legend)+len(foot.caption), f.FooterLines); lines > 0 {
		size.Y += scale * (float64(lines) + 0.5) * footerLine
	}
	return size, point{X: (size.X - graph.X) / 2, Y: margin}, foot
}

func newFooter(legend []LegendEntry, caption string, width float64) footer {
	foot := footer{legend: wrapLegend(legend, width), caption: paint.Wrap(caption, footerFontSize, width)}
	// The least width that needs no more lines makes them even, and leaves no entry alone on the last.
	for ; len(foot.legend) > 1 && width > 0; width -= entryGap {
		lines := wrapLegend(legend, width)
		if len(lines) > len(foot.legend) {
			break
		}
		foot.legend = lines
	}
	return foot
}

func wrapLegend(legend []LegendEntry, width float64) (lines [][]LegendEntry) {
	used := 0.0
	for _, entry := range legend {
		if used == 0 || used+entry.width()-entryGap > width {
			lines, used = append(lines, nil), 0
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], entry)
		used += entry.width()
	}
	return lines
}

func (e LegendEntry) sampleWidth() float64 {
	if e.Sample == LineSample || e.Sample == DoubleLineSample {
		return sampleWidth
	}
	return sampleWidth / 2
}

func (e LegendEntry) width() float64 {
	return e.sampleWidth() + sampleGap + paint.TextWidth(e.Text, footerFontSize) + entryGap
}

// footer draws the lines centred on x = 0, from y = 0 down.
func (p painter) footer(f footer) {
	y := footerLine / 2.0
	for _, entries := range f.legend {
		x := entryGap / 2.0
		for _, entry := range entries {
			x -= entry.width() / 2
		}
		for _, entry := range entries {
			p.sample(entry, point{X: x + entry.sampleWidth()/2, Y: y})
			p.Text(point{X: x + entry.sampleWidth() + sampleGap, Y: y}, paint.AtStart, footerFontSize, paint.Ink, entry.Text)
			x += entry.width()
		}
		y += footerLine
	}
	for _, text := range f.caption {
		p.Text(point{Y: y}, paint.AtMiddle, footerFontSize, paint.Muted, text)
		y += footerLine
	}
}

func (p painter) sample(entry LegendEntry, centre point) {
	size := entry.sampleWidth()
	switch entry.Sample {
	case LineSample, DoubleLineSample:
		half := point{X: size / 2}
		p.line(layout.Line(layout.Minus(centre, half), layout.Plus(centre, half)), "sample", entry.Role.pen(), entry.Sample == DoubleLineSample)
	case NodeSample:
		fill, _ := entry.Role.nodeColours()
		p.Rectangle(centre, size, size, size/2, paint.Style{Part: "sample", Fill: fill, Pen: entry.Role.outline()})
	case DoubleNodeSample, SquareNodeSample:
		p.shape(Node{At: centre, Size: size, Double: entry.Sample == DoubleNodeSample, Square: entry.Sample == SquareNodeSample})
	case RingSample:
		p.Rectangle(centre, size, size, size/2, paint.Style{Part: "sample", Fill: paint.Paper, Pen: entry.Role.pen()})
	}
}
