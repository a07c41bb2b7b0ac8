package hdroute

import (
	"cmp"
	"maps"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/reporting"
	"github.com/hdroute/hdroute/internal/solve"
)

// Status says what a Report proves.
type Status string

const (
	// Optimal means that no simple route is better.
	Optimal Status = "optimal"
	// NoRoute means that the source cannot reach the destination.
	NoRoute Status = "no-route"
	// Stopped means that the search ended before it had a proof. It says nothing against a better route.
	Stopped Status = "stopped"
	// Feasible means a route with no claim to be the best.
	Feasible Status = "feasible"
)

// Report is the answer to a Query. Its JSON is that of the command line and the HTTP API.
// Without a route, its lists are empty and its numbers are 0.
type Report struct {
	Status Status `json:"status"`
	// Capacity is what the route carries in half duplex. No simple route exceeds UpperBound.
	Capacity   float64 `json:"capacity"`
	UpperBound float64 `json:"upper_bound"`
	// Unit is that of all capacities in the report, such as "kbit/s", or empty if it is unknown.
	Unit string `json:"unit,omitempty"`
	// Score is "quality" or "cost" if the capacities are link qualities or 1/cost. They then rank routes, and are no rates.
	Score string `json:"score,omitempty"`
	// Route lists node names.
	Route []string `json:"route"`
	// Media has the Slot.Medium of each link of the route, which tells parallel links apart. It is absent if the network
	// has no cables and no named radios.
	Media []string `json:"media,omitempty"`
	// Reachable answers Query.AtLeast. It is absent when that was not asked, or was not decided.
	Reachable   *bool  `json:"reachable,omitempty"`
	Source      string `json:"source"`
	Destination string `json:"destination"`
	Algorithm   string `json:"algorithm"`
	// Bottleneck is absent for a direct link.
	Bottleneck *Relay `json:"bottleneck,omitempty"`
	// Widest, FewestHops, Airtime and Gain need Query.Compare. Airtime is the route with the least sum of link times.
	Widest     Comparison `json:"widest,omitzero"`
	FewestHops Comparison `json:"fewest_hops,omitzero"`
	Airtime    Comparison `json:"airtime,omitzero"`
	// Gain is how much more the route carries than the widest one: 0.3 means 30%.
	Gain     float64 `json:"gain"`
	Schedule []Slot  `json:"schedule"`
	// Reach is present when there is no route.
	Reach *Reach `json:"reach,omitempty"`
	// Notes are sentences that belong beside the answer, on links that were left out, on guesses, and on an end
	// that could mean two nodes.
	Notes []string `json:"notes"`
	// Labels has the label, by name, of each node that the report names and that has one.
	Labels map[string]string `json:"labels,omitempty"`
	// Input says what was read.
	Input Input  `json:"input,omitzero"`
	Stats *Stats `json:"stats,omitempty"`
}

// Comparison is a route chosen by another rule, with its capacities in full and in half duplex.
type Comparison struct {
	Route      []string `json:"route"`
	FDCapacity float64  `json:"fd_capacity"`
	Capacity   float64  `json:"capacity"`
	// Media is as in Report.
	Media []string `json:"media,omitempty"`
}

// Relay is a node on a route, with the capacities of the links into and out of it.
type Relay struct {
	Node string  `json:"node"`
	In   float64 `json:"in"`
	Out  float64 `json:"out"`
	// Simultaneous says that the two links share no half-duplex radio, so that the slower one alone is the limit.
	Simultaneous bool `json:"simultaneous,omitempty"`
}

// Slot is when one link of the route sends, in fractions of the frame.
type Slot struct {
	From     string  `json:"from"`
	To       string  `json:"to"`
	Capacity float64 `json:"capacity"`
	Start    float64 `json:"start"`
	End      float64 `json:"end"`
	// Medium is as in the native text: "cable", "on 5GHz", or "on wlan0 wlan1" with the sender's radio first. It is empty
	// for a link on its nodes' unnamed radios.
	Medium string `json:"medium,omitempty"`
	// Simultaneous says that the sender is a relay that can send on this link while it receives on the one before.
	Simultaneous bool `json:"simultaneous,omitempty"`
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

func init() {
	reporting.New = func(file *format.File, result *solve.Result) any {
		return (&Network{file}).report(result, Query{Compare: true})
	}
}

func (n *Network) report(result *solve.Result, query Query) *Report {
	net, labels := result.Network, map[string]string{}
	name := func(node network.Node) string {
		if node.Label != "" {
			labels[node.Name] = node.Label
		}
		return node.Name
	}
	describe := func(route network.Route) Comparison {
		names := []string{}
		for _, id := range net.NodesOf(route) {
			names = append(names, name(net.Node(id)))
		}
		return Comparison{names, algo.FDCapacity(net, route), algo.Capacity(net, route), net.MediaOf(route)}
	}
	report := &Report{
		Status: Status(result.Status), Capacity: result.Capacity, UpperBound: result.UpperBound, Route: describe(result.Route).Route,
		Source: name(net.Node(result.Ends.Source)), Destination: name(net.Node(result.Ends.Destination)),
		Algorithm: cmp.Or(query.Algorithm, solve.DefaultAlgorithm), Bottleneck: (*Relay)(result.Bottleneck()), Schedule: []Slot{},
		Unit: net.Measure().Unit, Score: net.Measure().Score, Notes: n.notes(query), Labels: labels, Input: n.Input(),
		Media: net.MediaOf(result.Route),
	}
	for _, slot := range result.Schedule() {
		report.Schedule = append(report.Schedule, Slot(slot))
	}
	if query.Compare {
		report.Widest, report.FewestHops, report.Airtime = describe(result.Widest), describe(result.Fewest), describe(result.Airtime)
		report.Gain = result.Gain()
	}
	if result.Status == algo.NoRoute {
		report.Reach = new(Reach(solve.NewReach(net, algo.Reachable(net, result.Ends.Source), name)))
	}
	if z := query.AtLeast; z > 0 && (algo.Reaches(result.Capacity, z) || !algo.Reaches(result.UpperBound, z)) {
		report.Reachable = new(algo.Reaches(result.Capacity, z))
	}
	if query.Stats {
		report.Stats = &Stats{Seconds: result.Elapsed.Seconds(), Work: maps.Clone(result.Work)}
	}
	return report
}

func (n *Network) notes(query Query) []string {
	notes := append([]string{}, n.file.Summary.Notes...)
	for _, guess := range n.file.Summary.Guesses {
		notes = append(notes, guess.Warning)
	}
	notes = append(notes, solve.EndWarnings(n.file.Network, query.From, query.To)...)
	if caveat := n.file.Network.Measure().Caveat(); caveat != "" {
		notes = append(notes, caveat)
	}
	return notes
}
