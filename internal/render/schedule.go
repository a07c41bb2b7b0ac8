package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

const (
	scheduleFontSize = 12
	// A route of more than roomyRows nodes gets tighter rows. Of more than maxRows, some are left out.
	roomyRows, maxRows = 8, 40
	scheduleMargin     = 4
)

var (
	sending   = paint{"sends", bestColour, pen{bestColour, 1, solid}}
	receiving = paint{"receives", bestWash, pen{bestColour, 1, solid}}
	idle      = paint{"idle", panel, pen{rule, 1, solid}}
	neverIdle = paint{part: "ring bottleneck", pen: pen{bottleneckColour, 2, solid}}
)

// timeline is a schedule being drawn: one row for each node of the route, and time from left to right.
type timeline struct {
	painter
	net     *network.Network
	nodes   []network.NodeID
	slots   []algo.Slot
	slowest network.NodeID
	// The frame reaches from left to right.
	left, right, rowHeight float64
}

// Schedule draws when each node of the best route sends and receives, as a standalone SVG of the given width.
// It needs no Graphviz. There must be a best route.
func (r Routing) Schedule(width float64) []byte {
	net, route := r.Network, r.Best
	t := timeline{
		net: net, nodes: net.NodesOf(route), slots: algo.Schedule(net, route),
		slowest: bottleneckOf(net, route), right: width - scheduleMargin, rowHeight: 28,
	}
	if len(t.nodes) > roomyRows {
		t.rowHeight = 21
	}
	rows := t.rows()
	for _, row := range rows {
		t.left = max(t.left, textWidth(titleOf(net, t.nodes[row.place]), scheduleFontSize))
	}
	t.left = min(t.left, 0.3*width) + scheduleMargin + 10
	bottom := scheduleMargin + float64(len(rows))*t.rowHeight
	size := point{X: width, Y: bottom + 50}
	if r.Unproven {
		size.Y += footerLine
	}

	s := newSVG("Schedule", "The "+r.bestName()+" carries "+phrase.Number(algo.Capacity(net, route))+". "+t.description(rows), size)
	t.painter = painter{s}
	for i, row := range rows {
		y := scheduleMargin + (float64(i)+0.5)*t.rowHeight
		if row.skipped > 0 {
			s.text(point{X: t.x(0.5), Y: y}, atMiddle, scheduleFontSize, muted, "… "+phrase.Count(row.skipped, "more relay")+" …")
			continue
		}
		s.printf(`<g class="row %s">`, Key("node", t.nodes[row.place]))
		s.tooltip(t.sentence(row.place))
		t.row(row.place, y)
		s.close()
	}
	t.axis(bottom + 3)
	t.legend(point{X: width / 2, Y: bottom + 39})
	if r.Unproven {
		s.text(point{X: width / 2, Y: bottom + 39 + footerLine}, atMiddle, scheduleFontSize-1, muted, "This is the "+r.bestName()+".")
	}
	return s.end()
}

// row shows the node at a place on the route, or stands for several that are skipped from there on.
type row struct{ place, skipped int }

// rows keeps, of a long route, the stretches at its ends and around its bottleneck.
func (t timeline) rows() []row {
	const stretch = maxRows / 4
	slowest := slices.Index(t.nodes, t.slowest)
	var rows []row
	for place := range t.nodes {
		near := min(place, len(t.nodes)-1-place, 2*max(place-slowest, slowest-place))
		switch last := len(rows) - 1; {
		case len(t.nodes) <= maxRows || near < stretch:
			rows = append(rows, row{place: place})
		case rows[last].skipped > 0:
			rows[last].skipped++
		default:
			rows = append(rows, row{place, 1})
		}
	}
	return rows
}

func (t timeline) x(time float64) float64 { return t.left + time*(t.right-t.left) }

func (t timeline) row(place int, y float64) {
	id, height := t.nodes[place], t.rowHeight-8
	centre, width := point{X: t.x(0.5), Y: y}, t.right-t.left
	t.rectangle(centre, width, height, 2, idle)
	if place > 0 {
		t.bar(t.slots[place-1], y, receiving, ink, "from "+titleOf(t.net, t.nodes[place-1]))
	}
	if place < len(t.slots) {
		t.bar(t.slots[place], y, sending, paper, "to "+titleOf(t.net, t.nodes[place+1]))
	}
	nameColour := ink
	if id == t.slowest {
		t.rectangle(centre, width+5, height+5, 4, neverIdle)
		nameColour = bottleneckColour
	}
	name := fitText(titleOf(t.net, id), scheduleFontSize, t.left-scheduleMargin-9)
	t.text(point{X: t.left - 10, Y: y}, atEnd, scheduleFontSize, nameColour, name)
}

// bar draws a slot, with as much of its story as fits.
func (t timeline) bar(slot algo.Slot, y float64, how paint, textColour colour, partner string) {
	const size = scheduleFontSize - 1
	centre, width := point{X: t.x((slot.Start + slot.End) / 2), Y: y}, t.x(slot.End)-t.x(slot.Start)
	t.rectangle(centre, max(width, 0.5), t.rowHeight-8, 2, how)
	share := phrase.Percent(slot.End - slot.Start)
	for _, text := range []string{partner + " · " + share, share} {
		if textWidth(text, size)+4 <= width {
			t.text(centre, atMiddle, size, textColour, text)
			return
		}
	}
}

func (t timeline) axis(y float64) {
	thin := paint{part: "axis", pen: pen{line, 1, solid}}
	t.line(point{X: t.left, Y: y}, point{X: t.right, Y: y}, thin)
	for _, time := range []float64{0, 0.25, 0.5, 0.75, 1} {
		t.line(point{X: t.x(time), Y: y}, point{X: t.x(time), Y: y + 4}, thin)
	}
	t.text(point{X: t.left, Y: y + 13}, atStart, scheduleFontSize-1, muted, "0")
	t.text(point{X: t.x(0.5), Y: y + 13}, atMiddle, scheduleFontSize-1, muted, "time →")
	t.text(point{X: t.right, Y: y + 13}, atEnd, scheduleFontSize-1, muted, "1 frame")
}

func (t timeline) legend(centre point) {
	const size, swatch, gap = scheduleFontSize - 1, 12, 12
	names, paints := []string{"sends", "receives", "idle"}, []paint{sending, receiving, idle}
	if t.slowest != network.NoNode {
		names, paints = append(names, "bottleneck"), append(paints, neverIdle)
	}
	x := centre.X - (textWidth(strings.Join(names, ""), size)+float64(len(names))*(swatch+5+gap)-gap)/2
	for i, name := range names {
		t.rectangle(point{X: x + swatch/2, Y: centre.Y}, swatch, swatch-2, 2, paints[i])
		t.text(point{X: x + swatch + 5, Y: centre.Y}, atStart, size, muted, name)
		x += swatch + 5 + textWidth(name, size) + gap
	}
}

func (t timeline) description(rows []row) string {
	var sentences []string
	for _, row := range rows {
		if row.skipped == 0 && row.place < len(t.slots) {
			sentences = append(sentences, t.sentence(row.place))
		}
	}
	return strings.Join(sentences, " ")
}

func (t timeline) sentence(place int) string {
	name := titleOf(t.net, t.nodes[place])
	if place == len(t.slots) {
		return name + " only receives."
	}
	slot := t.slots[place]
	return fmt.Sprintf("%s sends to %s from %s to %s of the frame.", name, titleOf(t.net, t.nodes[place+1]), phrase.Percent(slot.Start), phrase.Percent(slot.End))
}
