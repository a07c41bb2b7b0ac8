package engine

import (
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// ChooseEnds returns two distinct nodes: those that from and to name or, where one is empty, the file's own end.
func ChooseEnds(file *format.File, from, to string) (network.Ends, error) {
	source, err := chooseEnd(file.Network, from, file.Ends.Source, "source", "from", "S")
	if err != nil {
		return network.NoEnds(), err
	}
	destination, err := chooseEnd(file.Network, to, file.Ends.Destination, "destination", "to", "D")
	if err != nil {
		return network.NoEnds(), err
	}
	if source == destination {
		name := file.Network.Node(source).Name
		return network.NoEnds(), fault.Invalidf("the source and the destination are both %q: a route needs two nodes", name)
	}
	return network.Ends{Source: source, Destination: destination}, nil
}

func chooseEnd(net *network.Network, name string, stated network.NodeID, end, option, usual string) (network.NodeID, error) {
	if name == "" {
		if stated == network.NoNode {
			return stated, fault.Invalidf("the network has no %s and no node named %s: choose one with --%s%s",
				end, usual, option, examples(net, "; its nodes include ", matchNodes(net, "", maxExamples)))
		}
		return stated, nil
	}
	if id := net.Lookup(name); id != network.NoNode {
		return id, nil
	}

	var labelled []network.NodeID
	for id, node := range net.Nodes() {
		if node.Label == name {
			labelled = append(labelled, network.NodeID(id))
		}
	}
	switch len(labelled) {
	case 0:
		return network.NoNode, fault.Invalidf("unknown %s %q: no node has that name or label%s",
			end, name, examples(net, "; the closest are ", matchNodes(net, name, maxExamples)))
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
