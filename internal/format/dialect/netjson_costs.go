package dialect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// netJSONCosts knows what "cost" means under a graph's protocol and metric.
type netJSONCosts struct {
	collector *collect.Collector
	// protocol is in lower case.
	protocol string
	// infinite is the least cost that marks a dead link, or zero.
	infinite float64
	// suspect counts the links that netdiff may have made from olsrd's dead ones.
	suspect collect.Tally
}

// newNetJSONCosts states the column and its metric in the Collector's Format.
func newNetJSONCosts(g *jsongraph.Graph, c *collect.Collector) *netJSONCosts {
	n := &netJSONCosts{collector: c, protocol: strings.ToLower(g.Member("protocol").String())}
	switch {
	case n.speaks("olsrv2", "olsr2", "olsrd2"):
		n.infinite = 0xFFFFFF
	case n.speaks("olsr"):
		n.infinite = jsoninfoBroken
	case n.speaks("babel"):
		n.infinite = 0xFFFF
	}
	first := g.Links.First()
	if !first.Has("cost") && first.Has("weight") {
		// NetJSON's first drafts called it that.
		c.Format.Column = "weight"
	}
	if !first.Has(c.Format.Column) {
		return n
	}
	n.chooseMetric(g)
	switch text, _ := numeral.Parse(first.Member("cost_text").String()); {
	case strings.EqualFold(c.Options.Capacity, "cost_text") && text.Unit != numeral.NoUnit:
		// OLSRv2 spells its cost as the rate that it stands for.
		c.Format.Column, c.Format.Metric, c.Format.Basis = "cost_text", vocab.Rate, ""
	case c.Options.Metric == c.Format.Metric:
		// To confirm the metric is no call for a property that sounds like it.
		c.Options.Capacity = cmp.Or(c.Options.Capacity, c.Format.Column)
	}
	return n
}

func (n *netJSONCosts) speaks(protocols ...string) bool {
	return slices.ContainsFunc(protocols, func(name string) bool { return strings.Contains(n.protocol, name) })
}

// chooseMetric departs from NetJSON's rule that smaller is better where the protocol or the metric's name speaks against it.
func (n *netJSONCosts) chooseMetric(g *jsongraph.Graph) {
	c, name := n.collector, g.Member("metric").String()
	named, _ := vocab.ImpliedMetric(name)
	switch {
	case n.speaks("bmx"):
		guessLargerIsBetter(c, vocab.Rate, "BMX6 and BMX7 rank links by rate, although NetJSON calls the number a cost")
	case n.speaks("batman", "b.a.t.m.a.n") && named != vocab.Rate:
		checkInverseTQ(g, c)
	case n.speaks("zerotier"):
		c.Format.Basis = "For ZeroTier the cost is a peer's latency."
	case n.speaks("openvpn", "wireguard"):
		c.Format.Basis = "A VPN's status log measures nothing, so each link is given the cost 1."
	case named != "" && named != vocab.Cost && !n.speaks("olsr", "ospf", "babel", "eigrp", "isis", "is-is"):
		guessLargerIsBetter(c, named, fmt.Sprintf("the graph's metric is %s, although NetJSON calls the number a cost", scan.Quote(name)))
	}
}

// whyDead gives the reason to leave a link out, if there is one.
func (n *netJSONCosts) whyDead(line int, attributes []collect.Attribute) string {
	number := func(name string) (float64, bool) { return numeral.ParseDecimal(jsongraph.Lookup(attributes, name)) }
	status := cmp.Or(jsongraph.Lookup(attributes, "status"), jsongraph.Lookup(attributes, "properties.status"))
	if strings.EqualFold(status, "down") {
		return "marked as down"
	}
	cost, _ := number("cost")
	dead := numeral.IsInfinite(jsongraph.Lookup(attributes, "cost_text")) || n.infinite > 0 && cost >= n.infinite
	if n.infinite == jsoninfoBroken && cost == jsoninfoBroken/jsoninfoScale {
		lq, hasLQ := number("link_quality")
		nlq, hasNLQ := number("neighbor_link_quality")
		if dead = dead || hasLQ && hasNLQ && min(lq, nlq) < jsoninfoLeastQuality; !dead {
			n.suspect.Add(line)
		}
	}
	if dead {
		return "of infinite cost"
	}
	return ""
}

func (n *netJSONCosts) report() {
	n.collector.NoteTally(n.suspect, "link", "Kept %s of cost 4096 (%s), which is also what netdiff makes of olsrd's dead links.")
}
