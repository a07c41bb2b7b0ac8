package engine

import (
	"cmp"
	"sync"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// Report is the answer to a Query. Its JSON is public: fields may be added, but never changed or removed.
// Without a route, its lists are empty and its numbers are 0.
type Report struct {
	Status     algo.Status `json:"status"`
	Capacity   float64     `json:"capacity"`
	UpperBound float64     `json:"upper_bound"`
	// Route lists node names.
	Route []string `json:"route"`
	// Reachable answers Query.AtLeast. It is absent when that was not asked, or was not decided.
	Reachable   *bool  `json:"reachable,omitempty"`
	Source      string `json:"source"`
	Destination string `json:"destination"`
	Algorithm   string `json:"algorithm"`
	// Bottleneck is absent for a direct link.
	Bottleneck *Relay     `json:"bottleneck,omitempty"`
	Widest     Comparison `json:"widest"`
	FewestHops Comparison `json:"fewest_hops"`
	// Gain is how much more the route carries than the widest one: 0.3 means 30%.
	Gain     float64 `json:"gain"`
	Schedule []Slot  `json:"schedule"`
	// Reach is present when there is no route.
	Reach *Reach   `json:"reach,omitempty"`
	Notes []string `json:"notes"`
	// Labels has the label, by name, of each node on the three routes that has one.
	Labels map[string]string `json:"labels,omitempty"`
	// Input says what was read.
	Input format.Summary `json:"input,omitzero"`
	Stats *Stats         `json:"stats,omitempty"`

	best, widest, fewest network.Route
}

// Comparison is a route chosen by another rule.
type Comparison struct {
	Route      []string `json:"route"`
	FDCapacity float64  `json:"fd_capacity"`
	Capacity   float64  `json:"capacity"`
}

// Relay is a node on a route, with the capacities of the links into and out of it.
type Relay struct {
	Node string  `json:"node"`
	In   float64 `json:"in"`
	Out  float64 `json:"out"`
}

// Slot is when one link of the route sends, in fractions of the frame.
type Slot struct {
	From     string  `json:"from"`
	To       string  `json:"to"`
	Capacity float64 `json:"capacity"`
	Start    float64 `json:"start"`
	End      float64 `json:"end"`
}

// Reach counts the other nodes that the source can reach, and names the nearest.
type Reach struct {
	Count   int      `json:"count"`
	Nearest []string `json:"nearest"`
}

// Stats measure the chosen algorithm alone, on the network already loaded.
type Stats struct {
	Seconds float64        `json:"seconds"`
	Work    map[string]int `json:"work,omitempty"`
}

// reporter turns one query's results into reports. It holds the part that they share.
type reporter struct {
	net     *network.Network
	atLeast float64
	shared  Report
}

func newReporter(file *format.File, ends network.Ends, query Query) reporter {
	net := file.Network
	// A timeout cannot cut these two searches short, so they run side by side.
	var fewest network.Route
	var alongside sync.WaitGroup
	alongside.Go(func() { fewest = algo.FewestHops(net, ends) })
	widest := algo.Widest(net, ends)
	alongside.Wait()
	shared := Report{
		Source:      net.Node(ends.Source).Name,
		Destination: net.Node(ends.Destination).Name,
		Algorithm:   cmp.Or(query.Algorithm, defaultAlgorithm),
		Widest:      compare(net, widest),
		FewestHops:  compare(net, fewest),
		Notes:       append([]string{}, file.Summary.Notes...),
		Input:       file.Summary,
		widest:      widest,
		fewest:      fewest,
	}
	if widest == nil {
		reach := summariseReach(net, algo.Reachable(net, ends.Source), func(n network.Node) string { return n.Name })
		shared.Reach = &reach
	}
	return reporter{net: net, atLeast: query.AtLeast, shared: shared}
}

func (r reporter) report(result algo.Result) *Report {
	report := r.shared
	report.best = result.Route
	report.Status, report.Capacity = result.Status, result.Capacity
	// No route carries more than its weakest link, which a search that was stopped early may not have worked out.
	report.UpperBound = max(result.Capacity, min(result.UpperBound, report.Widest.FDCapacity))
	report.Route = r.net.NamesOf(result.Route)
	report.Gain = gain(result.Capacity, report.Widest.Capacity)
	report.Labels = labelsOn(r.net, report.best, report.widest, report.fewest)

	report.Schedule = make([]Slot, len(result.Route))
	for i, slot := range algo.Schedule(r.net, result.Route) {
		report.Schedule[i] = Slot{report.Route[i], report.Route[i+1], r.net.Link(slot.Link).Capacity, slot.Start, slot.End}
	}
	if i := algo.Bottleneck(r.net, result.Route); i >= 0 {
		report.Bottleneck = &Relay{Node: report.Route[i+1], In: report.Schedule[i].Capacity, Out: report.Schedule[i+1].Capacity}
	}
	if r.atLeast > 0 {
		if reached := algo.Reaches(report.Capacity, r.atLeast); reached || !algo.Reaches(report.UpperBound, r.atLeast) {
			report.Reachable = &reached
		}
	}
	return &report
}

func labelsOn(net *network.Network, routes ...network.Route) map[string]string {
	labels := map[string]string{}
	for _, route := range routes {
		for _, id := range net.NodesOf(route) {
			if node := net.Node(id); node.Label != "" {
				labels[node.Name] = node.Label
			}
		}
	}
	return labels
}

func compare(net *network.Network, route network.Route) Comparison {
	return Comparison{Route: net.NamesOf(route), FDCapacity: algo.FDCapacity(net, route), Capacity: algo.Capacity(net, route)}
}

// gain is 0 for a difference that is only rounding.
func gain(capacity, widest float64) float64 {
	if algo.Reaches(widest, capacity) {
		return 0
	}
	return capacity/widest - 1
}

const nearestNamed = 6

// summariseReach takes what algo.Reachable returns.
func summariseReach(net *network.Network, reached []network.NodeID, name func(network.Node) string) Reach {
	others := reached[1:]
	reach := Reach{Count: len(others), Nearest: []string{}}
	for _, id := range others[:min(len(others), nearestNamed)] {
		reach.Nearest = append(reach.Nearest, name(net.Node(id)))
	}
	return reach
}
