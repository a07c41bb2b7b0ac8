package dialect

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// JSONInfo is the output of olsrd's jsoninfo plugin.
var JSONInfo = collect.Format{
	Name: "jsoninfo", Title: "olsrd's jsoninfo", Column: "etx", Metric: vocab.Cost,
	Basis: "A link's ETX is 1/(linkQuality × neighborLinkQuality).",
}

const (
	// olsrd counts costs in 1024ths of an ETX. Earlier versions of jsoninfo print that count, and later ones the ETX.
	jsoninfoScale = 1024
	// jsoninfoBroken is the count for a dead link, which is one with a quality below jsoninfoLeastQuality.
	jsoninfoBroken       = 1 << 22
	jsoninfoLeastQuality = 0.1
)

// IsJSONInfo goes by the first entry of the topology.
func IsJSONInfo(g *jsongraph.Graph) bool { return jsoninfoTopology(g).Exists() }

// jsoninfoTopology finds the topology: a member of the document, of one in a list of sections, or the document itself.
func jsoninfoTopology(g *jsongraph.Graph) jsongraph.Value {
	const mostSections = 32
	candidates := []jsongraph.Value{g.Member("topology"), g.Root}
	if sections := cmp.Or(g.Member("data"), g.Root); sections.IsArray() {
		for section := range sections.Items() {
			if candidates = append(candidates, section.Member("topology")); len(candidates) > mostSections {
				break
			}
		}
	}
	for _, list := range candidates {
		if list.First().Has("lastHopIP", "destinationIP") {
			return list
		}
	}
	return jsongraph.Value{}
}

// ReadJSONInfo adds a link from each lastHopIP to its destinationIP. Both are main addresses, so one router is one node.
func ReadJSONInfo(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	topology := jsoninfoTopology(g)
	if !topology.Exists() {
		return fault.AtLine(1, `this JSON has no "topology" with links: ask olsrd for /topology or /all`)
	}
	for item := range topology.Items() {
		var lq, nlq, cost jsongraph.Value
		l := collect.Link{Line: g.Line(item)}
		for key, value := range item.Members() {
			switch key {
			case "lastHopIP":
				l.From = value.String()
			case "destinationIP":
				l.To = value.String()
			case "linkQuality":
				lq = value
			case "neighborLinkQuality":
				nlq = value
			case "tcEdgeCost":
				cost = value
			}
		}
		err := collect.CheckEnds(l.Line, l.From, l.To)
		if etx, dead := jsoninfoETX(lq, nlq, cost); dead {
			c.LeaveOut(l.Line, "link", "of infinite cost")
			err = cmp.Or(err, c.FindEnds(&l))
		} else if err == nil {
			err = g.Add(l, g.Measured(item, etx))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// jsoninfoETX works out a link's ETX from its qualities, since the scale of its cost depends on the version.
func jsoninfoETX(lqValue, nlqValue, costValue jsongraph.Value) (etx string, dead bool) {
	cost, hasCost := costValue.Number()
	lq, hasLQ := lqValue.Number()
	nlq, hasNLQ := nlqValue.Number()
	switch {
	case cost >= jsoninfoBroken || numeral.IsInfinite(costValue.String()):
		return "", true
	case hasLQ && hasNLQ:
		// A cost of 4096 is a dead link in the later scale, and an ETX of 4 in the earlier one.
		dead = lq*nlq == 0 || cost == jsoninfoBroken/jsoninfoScale && min(lq, nlq) < jsoninfoLeastQuality
		return numeral.Format(1 / (lq * nlq)), dead
	case hasCost && cost >= jsoninfoScale:
		// No live link has an ETX above 100.
		return numeral.Format(cost / jsoninfoScale), false
	}
	return costValue.String(), false
}
