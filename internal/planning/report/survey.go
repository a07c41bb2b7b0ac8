package report

import (
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Survey has every node's best route. docs/planning.md describes its fields.
type Survey struct {
	Status       algo.Status `json:"status"`
	Destinations []string    `json:"destinations"`
	Nodes        []Node      `json:"nodes"`
	Summary      string      `json:"summary"`
	Reading
}

// Node is one node's best route. Without a route, Destination is empty and Capacity is 0.
type Node struct {
	Node        string      `json:"node"`
	Label       string      `json:"label,omitempty"`
	Destination string      `json:"destination"`
	Capacity    float64     `json:"capacity"`
	Status      algo.Status `json:"status"`
	UpperBound  float64     `json:"upper_bound"`
	Hops        int         `json:"hops,omitempty"`
	Bottleneck  *Part       `json:"bottleneck,omitempty"`
	Widest      float64     `json:"widest,omitempty"`
	FewestHops  float64     `json:"fewest_hops,omitempty"`
	Airtime     float64     `json:"airtime,omitempty"`
}

// NewSurvey describes a survey of the file's network, for the destinations as they were given.
func NewSurvey(file *format.File, s *planning.Survey, to []string) *Survey {
	net := s.Network
	report := &Survey{Status: algo.Optimal, Nodes: make([]Node, len(s.Nodes)), Summary: wordsFor(net).Survey(s), Reading: newReading(file, "", to...)}
	if s.Count(algo.Stopped) > 0 {
		report.Status = algo.Stopped
	}
	for _, id := range s.Destinations {
		report.Destinations = append(report.Destinations, net.Node(id).Name)
	}
	for i, n := range s.Nodes {
		report.Nodes[i] = Node{
			Node: net.Node(n.Node).Name, Label: net.Node(n.Node).Label, Capacity: n.Capacity, Status: n.Status, UpperBound: n.UpperBound,
			Hops: n.Hops, Widest: n.Widest, FewestHops: n.Fewest, Airtime: n.Airtime,
		}
		if n.Destination != network.NoNode {
			report.Nodes[i].Destination, report.Nodes[i].Bottleneck = net.Node(n.Destination).Name, new(limitPart(net, n.Bottleneck))
		}
	}
	return report
}

// CSV writes a row for each node, whose names no spreadsheet runs as formulas. What is not known is an empty cell.
func (s *Survey) CSV() string {
	known := func(capacity float64) string {
		if capacity == 0 {
			return ""
		}
		return numeral.Format(capacity)
	}
	name := func(text string) string {
		if text == "" {
			return ""
		}
		return table.CSVCell(text)
	}
	unit := hdnet.SpellMeasure(s.Measure)
	var csv strings.Builder
	csv.WriteString("node,destination,capacity,status,upper_bound,hops,bottleneck,widest,fewest_hops,airtime,unit,label\n")
	for _, n := range s.Nodes {
		hops, bottleneck := "", ""
		if part := n.Bottleneck; part != nil {
			hops, bottleneck = strconv.Itoa(n.Hops), part.Node
			if part.Kind == "link" {
				bottleneck = strings.TrimSpace(part.From + " -> " + part.To + " " + part.Medium)
			}
		}
		csv.WriteString(strings.Join([]string{
			name(n.Node), name(n.Destination), numeral.Format(n.Capacity), string(n.Status), numeral.Format(n.UpperBound),
			hops, name(bottleneck), known(n.Widest), known(n.FewestHops), known(n.Airtime), unit, name(n.Label),
		}, ",") + "\n")
	}
	return csv.String()
}
