package editor

import (
	"context"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/planning/report"
)

// SurveyRequest names the destinations. Those that the network lacks are passed over. Without any, a survey takes the
// gateways, or else the network's own destination.
type SurveyRequest struct {
	To []string `json:"to"`
}

// SurveyTable is a survey as the playground shows it.
type SurveyTable struct {
	Summary string `json:"summary"`
	Caveats string `json:"caveats,omitempty"`
	// Decided is the share of the nodes that the search has settled.
	Decided      float64     `json:"decided,omitempty"`
	Destinations []NamedNode `json:"destinations"`
	// Chosen says that the request named the destinations. Gateways counts those of the network.
	Chosen   bool        `json:"chosen"`
	Gateways int         `json:"gateways"`
	Rows     []SurveyRow `json:"rows"`
	CSV      string      `json:"csv"`
}

// SurveyRow is one node's best route. Without one, it has only the node and its status.
type SurveyRow struct {
	NamedNode
	Status algo.Status `json:"status"`
	// Capacities are those of the best route, the widest, the one with the fewest hops and the one with the least air time.
	// Labels has them as text.
	Capacities  []float64  `json:"capacities,omitempty"`
	Labels      []string   `json:"labels,omitempty"`
	Destination *NamedNode `json:"destination,omitempty"`
	Hops        int        `json:"hops,omitempty"`
	// Bottleneck is the title of a relay, whose name is in Relay, or of a link.
	Bottleneck string    `json:"bottleneck,omitempty"`
	Relay      string    `json:"relay,omitempty"`
	Route      *RouteRef `json:"route,omitempty"`
}

func tabulateSurvey(file *format.File, request SurveyRequest, progress func(*SurveyTable)) (*SurveyTable, error) {
	net := file.Network
	var to []string
	for _, name := range request.To {
		if net.Lookup(name) != network.NoNode {
			to = append(to, name)
		}
	}
	chosen := to != nil
	if !chosen && net.Gateways() == nil && file.Ends.Destination != network.NoNode {
		to = []string{net.Node(file.Ends.Destination).Name}
	}
	if to == nil && net.Gateways() == nil {
		return nil, fault.Invalidf("A survey needs a destination. Choose one in the field “To”, or make a node a gateway.")
	}
	destinations, err := planning.ChooseDestinations(net, to)
	if err != nil {
		return nil, err
	}
	report := sparingly(func(soFar *planning.Survey) { progress(newSurveyTable(file, soFar, chosen)) })
	return newSurveyTable(file, planning.SurveyNetwork(context.Background(), net, destinations, report), chosen), nil
}

func newSurveyTable(file *format.File, s *planning.Survey, chosen bool) *SurveyTable {
	net, words := s.Network, titled(s.Network)
	table := &SurveyTable{
		Summary: words.Survey(s), Caveats: net.Caveats(), Chosen: chosen, Gateways: len(net.Gateways()),
		Decided: 1 - float64(s.Count(algo.Stopped))/float64(max(1, len(s.Nodes))),
		Rows:    make([]SurveyRow, len(s.Nodes)), CSV: report.NewSurvey(file, s, nil).CSV(),
	}
	for _, id := range s.Destinations {
		table.Destinations = append(table.Destinations, nameNode(net.Node(id)))
	}
	for i, n := range s.Nodes {
		row := &table.Rows[i]
		row.NamedNode, row.Status = nameNode(net.Node(n.Node)), n.Status
		if n.Destination == network.NoNode {
			continue
		}
		row.Capacities = []float64{n.Capacity, n.Widest, n.Fewest, n.Airtime}
		for _, capacity := range row.Capacities {
			row.Labels = append(row.Labels, net.Measure().Label(capacity))
		}
		row.Destination, row.Hops, row.Bottleneck = new(nameNode(net.Node(n.Destination))), n.Hops, words.Limit(n.Bottleneck)
		if relay := n.Bottleneck.Relay(net); relay != network.NoNode {
			row.Relay = net.Node(relay).Name
		}
		if n.Route != nil {
			row.Route = new(newRouteRef(net, n.Route))
		}
	}
	return table
}
