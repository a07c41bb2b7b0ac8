package dialect

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/dot"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// ZigbeeDOT is Zigbee2MQTT's network map of the type "graphviz".
var ZigbeeDOT = collect.Format{
	Name: "zigbee2mqtt-dot", Title: "a Zigbee2MQTT map in DOT", Column: labelColumn, Metric: vocab.Quality,
	Basis: "Zigbee2MQTT starts each label with the LQI, a link quality up to 255.",
}

// lqiOf returns a label without the routes that follow its LQI. A device that reports none leaves it empty.
func lqiOf(e dot.Edge) string {
	label := e.Label()
	if end := strings.IndexAny(label, "([\n"); end >= 0 {
		label = strings.TrimSpace(label[:end])
	}
	if label == "undefined" || vocab.IsMissing(label) {
		return ""
	}
	return label
}

// IsZigbeeDOT wants records that are named by IEEE addresses, and nothing but an LQI on the edges.
func IsZigbeeDOT(g *dot.Graph) bool {
	isAddress := func(name string) bool {
		digits, ok := strings.CutPrefix(name, "0x")
		return ok && len(digits) == 16 && strings.Trim(digits, hexDigits) == ""
	}
	isEdge := func(e dot.Edge) bool {
		lqi := lqiOf(e)
		return lqi == "" || numeral.AllDigits(lqi) && len(lqi) <= 3
	}
	records := false
	return g.Matches(isAddress, isEdge, func(n dot.Node) { records = records || n.IsRecord() }) && records
}

// ReadZigbeeDOT labels each node with its friendly name. An edge's LQI is how its head hears its tail.
func ReadZigbeeDOT(g *dot.Graph, c *collect.Collector) *fault.Error {
	return g.Walk(dot.Visitor{
		Edge: func(e dot.Edge) *fault.Error { return addLabelled(c, e, lqiOf(e), [2]string{}) },
		Node: func(n dot.Node) *fault.Error { return c.AddNode(n.Line, n.Describe(c)) },
	})
}
