package solve

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// ChooseEnds returns two distinct nodes: those that from and to name or, where one is empty, the stated end.
func ChooseEnds(net *network.Network, stated network.Ends, from, to string) (network.Ends, error) {
	ends, err := NameEnds(net, stated, from, to)
	missing := func(end, usual, option string) error {
		return fault.Invalidf("the network has no %s and no node named %s: choose one with %v%s",
			end, usual, fault.Flag(option), examples(net, "; its nodes include ", net.Match("", maxExamples, nil)))
	}
	switch {
	case err != nil:
	case ends.Source == network.NoNode:
		err = missing("source", "S", "from")
	case ends.Destination == network.NoNode:
		err = missing("destination", "D", "to")
	}
	return ends, err
}

// NameEnds is ChooseEnds for a caller that can do without an end.
func NameEnds(net *network.Network, ends network.Ends, from, to string) (_ network.Ends, err error) {
	if from != "" {
		ends.Source, err = findEnd(net, from, "source")
	}
	if to != "" && err == nil {
		ends.Destination, err = findEnd(net, to, "destination")
	}
	if err == nil && ends.Chosen() && ends.Source == ends.Destination {
		err = fault.Invalidf("the source and the destination are both %q: a route needs two nodes", net.Node(ends.Source).Name)
	}
	return ends, err
}

// EndWarnings has a sentence for each of from and to that is one node's name and another's label, where the
// name counts, and for each that is only an alias.
func EndWarnings(net *network.Network, from, to string) (warnings []string) {
	for _, end := range [...]struct{ role, name string }{{"source", from}, {"destination", to}} {
		if end.name == "" {
			continue
		}
		named := net.Lookup(end.name)
		if named == network.NoNode {
			if id, err := findEnd(net, end.name, end.role); err == nil && net.Node(id).Label != end.name {
				warnings = append(warnings, fmt.Sprintf("Took the %s %q for the node %q, which the file also calls that.", end.role, end.name, net.Node(id).Name))
			}
			continue
		}
		labelled := net.Labelled(end.name)
		if i := slices.IndexFunc(labelled, func(id network.NodeID) bool { return id != named }); i >= 0 {
			warnings = append(warnings, fmt.Sprintf("Took the %s %q as a node's name, but it is also the label of the node %q: give that name if you mean that node.",
				end.role, end.name, net.Node(labelled[i]).Name))
		}
	}
	return warnings
}

func findEnd(net *network.Network, name, end string) (network.NodeID, error) {
	if id := net.Lookup(name); id != network.NoNode {
		return id, nil
	}

	labelled := net.Labelled(name)
	switch len(labelled) {
	case 0:
		if id := net.LookupAlias(name); id != network.NoNode {
			return id, nil
		}
		return network.NoNode, fault.Invalidf("unknown %s %q: no node has that name or label%s",
			end, name, examples(net, "; the closest are ", net.Match(name, maxExamples, nil)))
	case 1:
		return labelled[0], nil
	}
	return network.NoNode, fault.Invalidf("the %s %q is the label of %d nodes: give a name instead%s",
		end, name, len(labelled), examples(net, ", such as ", labelled))
}

const maxExamples = 3

// examples lists the first few nodes after a lead-in, or is empty if there are none.
func examples(net *network.Network, lead string, nodes []network.NodeID) string {
	if len(nodes) == 0 {
		return ""
	}
	var names []string
	for _, id := range nodes[:min(len(nodes), maxExamples)] {
		names = append(names, fmt.Sprintf("%q", net.Node(id).Name))
	}
	return lead + strings.Join(names, ", ")
}
