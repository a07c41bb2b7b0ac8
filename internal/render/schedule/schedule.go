// Package schedule draws when each radio of a route sends and receives.
package schedule

import (
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
	"github.com/hdroute/hdroute/internal/render/routes"
)

type point = network.Point

const (
	fontSize = 12
	// More than roomyRows rows are drawn tighter. Of a route with more than maxRows nodes, some are left out.
	roomyRows, maxRows = 8, 40
	margin             = 4
)

var (
	sending   = paint.Style{Part: "sends", Fill: paint.Best, Pen: paint.Solid(paint.Best, 1)}
	receiving = paint.Style{Part: "receives", Fill: paint.BestWash, Pen: paint.Solid(paint.Best, 1)}
	idle      = paint.Style{Part: "idle", Fill: paint.Panel, Pen: paint.Solid(paint.Rule, 1)}
	bracket   = paint.Style{Part: "bracket", Pen: paint.Solid(paint.Line, 1)}
	neverIdle = paint.Style{Part: "ring bottleneck", Pen: paint.Solid(paint.Bottleneck, 2)}
)

// timeline is a schedule being drawn: one row for each radio of the route, and time from left to right.
type timeline struct {
	paint.Surface
	routes.Routing
	nodes   []network.NodeID
	slots   []algo.Slot
	slowest network.NodeID
	// radios is by place on the route. A relay that sends while it receives has two.
	radios [][]algo.Radio
	// The nodes' names end at nameEnd, and the radios' come after them. The frame reaches from left to right.
	nameEnd, left, right, rowHeight float64
}

// SVG draws the best route's schedule at the given width. There must be a best route.
func SVG(r routes.Routing, width float64) []byte {
	const noteLine = 18
	net, route := r.Network, r.Best
	t := timeline{
		Routing: r, nodes: net.NodesOf(route), slots: algo.Schedule(net, route),
		slowest: r.Bottleneck(), right: width - margin, rowHeight: 28,
	}
	t.radios = radiosByPlace(net, route)
	rows, lines := t.rows(), 0
	for _, row := range rows {
		lines += t.lines(row)
	}
	if lines > roomyRows {
		t.rowHeight = 21
	}
	t.measureNames(rows, width)
	bottom := margin + float64(lines)*t.rowHeight
	notes := net.Caveats()
	if r.Unproven {
		notes = "This is the " + r.BestName() + ". " + notes
	}
	caption := paint.Wrap(notes, fontSize-1, width-2*margin)
	size := point{X: width, Y: bottom + 50 + float64(len(caption))*noteLine}
	description := "The " + r.BestName() + " carries " + net.Measure().Text(algo.Capacity(net, route)) + ". " + t.description(rows)
	return paint.SVG("Schedule", description, size, func(s paint.Surface) {
		t.Surface = s
		y := margin + t.rowHeight/2
		for _, row := range rows {
			if row.skipped > 0 {
				s.Text(point{X: t.x(0.5), Y: y}, paint.AtMiddle, fontSize, paint.Muted, "… "+phrase.Count(row.skipped, "more relay")+" …")
			} else {
				s.Group("row "+render.Key("node", t.nodes[row.place]), t.sentence(row.place), false, func() { t.node(row.place, y) })
			}
			y += float64(t.lines(row)) * t.rowHeight
		}
		t.axis(bottom + 3)
		t.legend(point{X: width / 2, Y: bottom + 39})
		for i, text := range caption {
			s.Text(point{X: width / 2, Y: bottom + 39 + float64(i+1)*noteLine}, paint.AtMiddle, fontSize-1, paint.Muted, text)
		}
	})
}

func (t timeline) x(time float64) float64 { return t.left + time*(t.right-t.left) }

// node draws the rows of a node's radios, the first at y.
func (t timeline) node(place int, y float64) {
	id, radios, nameColour := t.nodes[place], t.radios[place], paint.Ink
	middle := y + float64(len(radios)-1)*t.rowHeight/2
	for i, radio := range radios {
		t.radio(radio, y+float64(i)*t.rowHeight)
	}
	if len(radios) > 1 {
		reach := t.rowHeight - 5
		t.Stroke(layout.Line(point{X: t.nameEnd + 4, Y: middle - reach}, point{X: t.nameEnd + 4, Y: middle + reach}), bracket)
	}
	if id == t.slowest {
		nameColour = paint.Bottleneck
	}
	t.Text(point{X: t.nameEnd, Y: middle}, paint.AtEnd, fontSize, nameColour, paint.FitText(t.Title(id), fontSize, t.nameEnd-margin+1))
}

func (t timeline) radio(radio algo.Radio, y float64) {
	place, height, busy := radio.Place, t.rowHeight-8, 0.0
	centre, width := point{X: t.x(0.5), Y: y}, t.right-t.left
	t.Rectangle(centre, width, height, 2, idle)
	var bars []bar
	if radio.Receives {
		bars = append(bars, bar{t.slots[place-1], receiving, paint.Ink, "from " + t.Title(t.nodes[place-1])})
	}
	if radio.Sends {
		bars = append(bars, bar{t.slots[place], sending, paint.Paper, "to " + t.Title(t.nodes[place+1])})
	}
	for _, b := range bars {
		busy += b.End - b.Start
	}
	for _, b := range bars {
		t.bar(b, y, (1-busy)*width/float64(len(bars)))
	}
	if t.nodes[place] == t.slowest && algo.Reaches(busy, 1) {
		t.Rectangle(centre, width+5, height+5, 4, neverIdle)
	}
	if radio.Name != "" {
		name := paint.FitText(shortName(radio.Name), radioSize, t.left-t.nameEnd-radioGap-nameGap+1)
		t.Text(point{X: t.nameEnd + radioGap, Y: y}, paint.AtStart, radioSize, paint.Muted, name)
	}
}

// bar is a slot in one radio's row. It starts or ends with the frame.
type bar struct {
	algo.Slot
	style      paint.Style
	textColour paint.Colour
	partner    string
}

// bar draws a slot with as much of its label as fits, inside it or else in the idle room beside it.
func (t timeline) bar(b bar, y, room float64) {
	const size, gap = fontSize - 1, 5
	centre, width := point{X: t.x((b.Start + b.End) / 2), Y: y}, t.x(b.End)-t.x(b.Start)
	t.Rectangle(centre, max(width, 0.5), t.rowHeight-8, 2, b.style)
	share := phrase.Percent(b.End - b.Start)
	for _, text := range []string{b.partner + " · " + share, share} {
		switch needed := paint.TextWidth(text, size); {
		case needed+4 <= width:
			t.Text(centre, paint.AtMiddle, size, b.textColour, text)
		case needed+2*gap > room:
			continue
		case b.Start == 0:
			t.Text(point{X: t.x(b.End) + gap, Y: y}, paint.AtStart, size, paint.Ink, text)
		default:
			t.Text(point{X: t.x(b.Start) - gap, Y: y}, paint.AtEnd, size, paint.Ink, text)
		}
		return
	}
}

func (t timeline) axis(y float64) {
	thin := paint.Style{Part: "axis", Pen: paint.Solid(paint.Line, 1)}
	t.Stroke(layout.Line(point{X: t.left, Y: y}, point{X: t.right, Y: y}), thin)
	for _, time := range []float64{0, 0.25, 0.5, 0.75, 1} {
		t.Stroke(layout.Line(point{X: t.x(time), Y: y}, point{X: t.x(time), Y: y + 4}), thin)
	}
	t.Text(point{X: t.left, Y: y + 13}, paint.AtStart, fontSize-1, paint.Muted, "0")
	t.Text(point{X: t.x(0.5), Y: y + 13}, paint.AtMiddle, fontSize-1, paint.Muted, "time →")
	t.Text(point{X: t.right, Y: y + 13}, paint.AtEnd, fontSize-1, paint.Muted, "1 frame")
}

func (t timeline) legend(centre point) {
	const size, swatch, gap = fontSize - 1, 12, 12
	names, styles := []string{"sends", "receives", "idle"}, []paint.Style{sending, receiving, idle}
	if t.slowest != network.NoNode {
		names, styles = append(names, "bottleneck"), append(styles, neverIdle)
	}
	x := centre.X - (paint.TextWidth(strings.Join(names, ""), size)+float64(len(names))*(swatch+5+gap)-gap)/2
	for i, name := range names {
		t.Rectangle(point{X: x + swatch/2, Y: centre.Y}, swatch, swatch-2, 2, styles[i])
		t.Text(point{X: x + swatch + 5, Y: centre.Y}, paint.AtStart, size, paint.Muted, name)
		x += swatch + 5 + paint.TextWidth(name, size) + gap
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
	name := t.Title(t.nodes[place])
	if place == len(t.slots) {
		return name + " only receives."
	}
	slot, receiver := t.slots[place], t.Title(t.nodes[place+1])
	if medium := t.Network.Medium(slot.Link); medium.Cable {
		receiver += " by cable"
	} else if medium.From != "" {
		receiver += " on " + medium.From
	}
	return fmt.Sprintf("%s sends to %s from %s to %s of the frame.", name, receiver, phrase.Percent(slot.Start), phrase.Percent(slot.End))
}
