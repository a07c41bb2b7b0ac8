package editor

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile"
)

// copyMark is the first line of copied nodes. With it, even a whole network joins the one that it is pasted into.
const copyMark = "# Nodes copied from hdroute"

// TextKind says what a pasted text is.
type TextKind string

// The kinds of pasted text.
const (
	PastedNodes   TextKind = "nodes"   // native text to add to a network: copied nodes, or a network that lacks an end
	PastedNative  TextKind = "native"  // any other text whose every line is a statement
	PastedForeign TextKind = "foreign" // what only the import may be able to read
)

// KindOfText tells the nodes that a paste adds from the files that it opens.
func KindOfText(text string) TextKind {
	// Bare links alone are a table too, and only the import asks what its numbers mean.
	onlyBareLinks := true
	for number, line := range textfile.Lines(text) {
		st, err := hdnet.ParseStatement(number, line)
		if err != nil {
			return PastedForeign
		}
		onlyBareLinks = onlyBareLinks && (st.Kind == hdnet.NoStatement || st.Kind == hdnet.LinkStatement && st.Arrow == "")
	}
	file, errs := format.ReadNative(text)
	if errs != nil || onlyBareLinks || len(file.Network.Nodes()) == 0 {
		return PastedNative
	}
	if strings.HasPrefix(text, copyMark) || file.Ends.Source == network.NoNode || file.Ends.Destination == network.NoNode {
		return PastedNodes
	}
	return PastedNative
}

// Copy writes some nodes and the links between them as native text, with the places that they have on the canvas.
func (s *Session) Copy(text string, names []string) (string, error) {
	file, chosen, err := s.choose(text, names)
	if err != nil {
		return "", err
	}
	net := file.Network
	var b network.Builder
	copies := slices.Repeat([]network.NodeID{network.NoNode}, len(net.Nodes()))
	for _, node := range chosen {
		id := b.AddNode(node.Name)
		*b.Node(id), copies[net.Lookup(node.Name)] = node, id
	}
	for id, link := range net.Links() {
		if from, to := copies[link.From], copies[link.To]; from != network.NoNode && to != network.NoNode {
			b.AddLinkOn(from, to, link.Capacity, net.Medium(network.LinkID(id)))
		}
	}
	copyOf := func(id network.NodeID) network.NodeID {
		if id == network.NoNode {
			return id
		}
		return copies[id]
	}
	var copied strings.Builder
	copied.WriteString(copyMark + "\n")
	err = format.Write(&copied, &format.File{
		Network: b.Build().WithMeasure(net.Measure()),
		Ends:    network.Ends{Source: copyOf(file.Ends.Source), Destination: copyOf(file.Ends.Destination)},
		Summary: file.Summary,
	}, "hdnet")
	return copied.String(), err
}

// choose returns the nodes of these names in the network's order, each with its place on the canvas.
func (s *Session) choose(text string, names []string) (*format.File, []network.Node, error) {
	file, err := s.Open(text)
	if err != nil {
		return nil, nil, err
	}
	nodes := s.placedNodes(file)
	wanted := make(map[string]bool, len(names))
	for _, name := range names {
		wanted[name] = true
	}
	if nodes = slices.DeleteFunc(nodes, func(node network.Node) bool { return !wanted[node.Name] }); len(nodes) == 0 {
		return nil, nil, fault.Invalidf("select some nodes first")
	}
	return file, nodes, nil
}

// placedNodes returns a copy of the nodes, with their places on the canvas unless the network is too large to draw.
func (s *Session) placedNodes(file *format.File) []network.Node {
	nodes := slices.Clone(file.Network.Nodes())
	if !tooLargeToDraw(file.Network) {
		_, drawingID := fingerprints(file)
		for id, place := range s.place(file, drawingID) {
			nodes[id].Position = &place
		}
	}
	return nodes
}
