package schedule

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/paint"
)

const (
	radioSize = fontSize - 2
	// radioGap lies between a node's name and its radios' names, and nameGap between the names and the frame.
	radioGap, nameGap = 9, 10
)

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

// lines is a row's height, in units of rowHeight.
func (t timeline) lines(r row) int {
	if r.skipped > 0 {
		return 1
	}
	return len(t.radios[r.place])
}

func radiosByPlace(net *network.Network, route network.Route) [][]algo.Radio {
	media, radios := make([]network.Medium, len(route)), make([][]algo.Radio, len(route)+1)
	for i, id := range route {
		media[i] = net.Medium(id)
	}
	for _, radio := range algo.Radios(media, func(place int) bool { return net.Shares(route[place-1], route[place]) }) {
		radios[radio.Place] = append(radios[radio.Place], radio)
	}
	return radios
}

// measureNames makes room on the left for the names of the nodes and of their radios.
func (t *timeline) measureNames(rows []row, width float64) {
	var nodes, radios float64
	for _, row := range rows {
		nodes = max(nodes, paint.TextWidth(t.Title(t.nodes[row.place]), fontSize))
		for _, radio := range t.radios[row.place] {
			radios = max(radios, paint.TextWidth(shortName(radio.Name), radioSize))
		}
	}
	t.nameEnd = margin + min(nodes, 0.3*width)
	if t.left = t.nameEnd + nameGap; radios > 0 {
		t.left += radioGap + min(radios, 0.15*width)
	}
}

// shortName keeps the end of a MAC address, where a router's radios differ.
func shortName(radio string) string {
	if len(radio) == len("00:00:00:00:00:00") && strings.Count(radio, ":") == 5 {
		return "…" + radio[len(radio)-len("00:00"):]
	}
	return radio
}
