package editor

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/solve"
)

// Routes are the three that the playground always compares.
type Routes struct {
	Best   Route `json:"best"`
	Widest Route `json:"widest"`
	Fewest Route `json:"fewest"`
}

// Route has every number along a route.
type Route struct {
	Nodes       []NamedNode `json:"nodes"`
	Capacity    string      `json:"capacity"`
	WeakestLink string      `json:"weakest_link"`
	// Media has each link's medium in the words of the text, and Parallel says whether another link joins the same nodes.
	// Both are absent in a network without cables and named radios.
	Media    []string `json:"media,omitempty"`
	Parallel []bool   `json:"parallel,omitempty"`
	// Relays[i] is about Nodes[i+1]. Bottleneck is an index into Relays, or -1 for a direct link.
	Relays     []RelayLimit `json:"relays"`
	Bottleneck int          `json:"bottleneck"`
}

// RelayLimit says what a relay can carry between its two links, and how it then shares its time.
type RelayLimit struct {
	In        string    `json:"in"`
	Out       string    `json:"out"`
	Limit     string    `json:"limit"`
	Formula   string    `json:"formula"`
	Receiving TimeShare `json:"receiving"`
	Sending   TimeShare `json:"sending"`
	// Simultaneous says that it sends while it receives, so that its two shares may overlap. Reason then says why it can.
	Simultaneous bool   `json:"simultaneous,omitempty"`
	Reason       string `json:"reason,omitempty"`
}

// TimeShare is a part of a relay's time.
type TimeShare struct {
	Fraction float64 `json:"fraction"`
	Percent  string  `json:"percent"`
}

func newRoutes(result *solve.Result) (routes *Routes, airtime *Route) {
	net := result.Network
	w := writerFor(net.Measure(), result.Capacity, algo.Capacity(net, result.Widest))
	if result.AirtimeDiffers() {
		airtime = new(w.route(net, result.Airtime))
	}
	return &Routes{w.route(net, result.Route), w.route(net, result.Widest), w.route(net, result.Fewest)}, airtime
}

// capacityWriter writes capacities as their measure does or, unless digits is zero, with so many significant digits.
type capacityWriter struct {
	measure network.Measure
	digits  int
}

// writerFor takes more digits where the best route would otherwise seem to tie with the widest.
func writerFor(measure network.Measure, best, widest float64) capacityWriter {
	for _, digits := range []int{0, 6, 8, 10} {
		if w := (capacityWriter{measure, digits}); w.text(best) != w.text(widest) {
			return w
		}
	}
	return capacityWriter{measure: measure}
}

func (w capacityWriter) text(capacity float64) string {
	if w.digits == 0 {
		return w.measure.Label(capacity)
	}
	scaled, factor := w.suiting(capacity)
	return scaled.withUnit(capacity * factor)
}

// suiting returns a writer in the unit whose prefix suits a capacity, and the factor that converts to that unit.
func (w capacityWriter) suiting(capacity float64) (_ capacityWriter, factor float64) {
	from := hdnet.RateUnit(w.measure)
	_, w.measure.Unit, _ = strings.Cut(w.measure.Text(capacity), " ")
	return w, from.Convert(1, hdnet.RateUnit(w.measure))
}

// number leaves the unit out and never changes its prefix, so that the terms of a formula agree.
func (w capacityWriter) number(capacity float64) string {
	switch {
	case w.digits > 0:
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(capacity, 'e', w.digits-1, 64), 64)
		if rounded < 1e-6 || rounded >= 1e21 {
			return strconv.FormatFloat(rounded, 'g', -1, 64)
		}
		return strconv.FormatFloat(rounded, 'f', -1, 64)
	case w.measure.Unit == "":
		return w.measure.Label(capacity)
	}
	return phrase.Number(capacity)
}

func (w capacityWriter) withUnit(capacity float64) string {
	return strings.TrimSpace(w.number(capacity) + " " + w.measure.Unit)
}

func (w capacityWriter) route(net *network.Network, links network.Route) Route {
	route := Route{
		Capacity: w.text(algo.Capacity(net, links)), WeakestLink: w.text(algo.FDCapacity(net, links)),
		Relays: []RelayLimit{}, Bottleneck: algo.Bottleneck(net, links), Media: net.MediaOf(links),
	}
	for _, id := range net.NodesOf(links) {
		route.Nodes = append(route.Nodes, nameNode(net.Node(id)))
	}
	for _, id := range links[:len(route.Media)] {
		route.Parallel = append(route.Parallel, net.HasParallel(id))
	}
	for i := 1; i < len(links); i++ {
		route.Relays = append(route.Relays, w.relay(net, links[i-1], links[i]))
	}
	return route
}

func (w capacityWriter) relay(net *network.Network, inLink, outLink network.LinkID) RelayLimit {
	in, out, limit := net.Link(inLink).Capacity, net.Link(outLink).Capacity, algo.RelayCapacity(net, inLink, outLink)
	share := func(link float64) TimeShare { return TimeShare{limit / link, phrase.Percent(limit / link)} }
	terms, factor := w.suiting(limit)
	relay := RelayLimit{In: w.text(in), Out: w.text(out), Limit: w.text(limit), Receiving: share(in), Sending: share(out)}
	formula := "1 / (1/%s + 1/%s) = %s"
	if !net.Shares(inLink, outLink) {
		formula = "min(%s, %s) = %s"
		relay.Simultaneous, relay.Reason = true, "It "+solve.WhySimultaneous(net, inLink, outLink)+", so only the slower link counts."
	}
	relay.Formula = fmt.Sprintf(formula, terms.number(in*factor), terms.number(out*factor), terms.withUnit(limit*factor))
	return relay
}
