package dialect

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/dot"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// labelColumn is where the tools that write DOT keep a link's measure.
const labelColumn = "label"

// addLabelled adds an edge as a one-way link. Its other attributes only steer the drawing, but the user may ask for one.
func addLabelled(c *collect.Collector, e dot.Edge, measure string, interfaces [2]string) *fault.Error {
	if e.Attributes.Cut(labelColumn); c.Options.Capacity == "" {
		e.Attributes = e.Attributes[:0]
	}
	link := collect.Link{Line: e.Line, From: e.Tail, To: e.Head, Interfaces: interfaces}
	return c.AddLink(link, append(e.Attributes, collect.Attribute{Name: labelColumn, Value: measure})...)
}

// decimalPlaces counts the digits after the point in a label such as 1.250. It gives 0 for any other label.
func decimalPlaces(label string) int {
	whole, fraction, _ := strings.Cut(label, ".")
	if !numeral.AllDigits(whole) || !numeral.AllDigits(fraction) {
		return 0
	}
	return len(fraction)
}
