package format

import (
	"bufio"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile"
)

// maxNativeErrors bounds the list of errors for a text that is not .hdnet at all.
const maxNativeErrors = 1000

// ReadNative reads .hdnet text for an editor. It returns either the file or the errors, in line order and at most one
// a line. Empty text is an empty network.
func ReadNative(text string) (*File, []*fault.Error) {
	d := newDraft(text, Options{}, "hdnet")
	if errs := parseNative(text, d, maxNativeErrors); len(errs) > 0 {
		return nil, errs
	}
	// A broken line may be the one that mentions an end, so ends are judged only in a text that is otherwise sound.
	return d.finish()
}

func readNative(text string, d *draft) *fault.Error {
	if err := d.checkLineCount(text, func(line string) bool { return strings.Contains(line, oneWayArrow) }); err != nil {
		return err
	}
	if errs := parseNative(text, d, 1); len(errs) > 0 {
		return errs[0]
	}
	return nil
}

func parseNative(text string, d *draft, maxErrors int) (errs []*fault.Error) {
	for number, line := range textfile.Lines(text) {
		st, err := parseStatement(number, line)
		if err == nil {
			err = addStatement(d, number, &st)
		}
		if err != nil {
			if errs = append(errs, err); len(errs) == maxErrors || err.Kind == fault.TooLarge {
				return errs
			}
		}
	}
	return errs
}

func addStatement(d *draft, line int, st *statement) *fault.Error {
	switch st.kind {
	case linkStatement:
		if err := network.CheckCapacity(st.capacity); err != nil && st.capacity != 0 && d.options.Metric == "" {
			return fault.AtLine(line, "%v", err)
		}
		value := st.capacityText
		if numberLength(value) < len(value) {
			value = formatNumber(st.capacity)
		}
		return d.addLink(link{line: line, from: st.Name, to: st.to, twoWay: st.arrow == twoWayArrow}, attribute{"capacity", value})
	case nodeStatement:
		return d.addNode(line, st.Node)
	case sourceStatement:
		return d.source.state("source", line, st.Name)
	case destinationStatement:
		return d.destination.state("destination", line, st.Name)
	}
	return nil
}

// writeNative keeps the order of nodes and links, so that ties between routes break the same way after reading back.
func writeNative(w *bufio.Writer, f *File) {
	write := func(st statement) { writeAll(w, st.String(), "\n") }
	net := f.Network
	if id := f.Ends.Source; id != network.NoNode {
		write(statement{kind: sourceStatement, Node: network.Node{Name: net.Node(id).Name}})
	}
	if id := f.Ends.Destination; id != network.NoNode {
		write(statement{kind: destinationStatement, Node: network.Node{Name: net.Node(id).Name}})
	}
	linked, inOrder := mentionedInOrder(net)
	if !inOrder {
		for _, node := range net.Nodes() {
			write(statement{kind: nodeStatement, Node: node})
		}
	}
	for links := net.Links(); len(links) > 0; links = links[1:] {
		l, arrow := links[0], oneWayArrow
		if len(links) > 1 && links[1] == (network.Link{From: l.To, To: l.From, Capacity: l.Capacity}) {
			links, arrow = links[1:], twoWayArrow
		}
		from := network.Node{Name: net.Node(l.From).Name}
		write(statement{kind: linkStatement, Node: from, arrow: arrow, to: net.Node(l.To).Name, capacityText: formatNumber(l.Capacity)})
	}
	for id, node := range net.Nodes() {
		if inOrder && (id >= linked || node != network.Node{Name: node.Name}) {
			write(statement{kind: nodeStatement, Node: node})
		}
	}
}

// mentionedInOrder reports whether the links alone introduce the first nodes in their order, and how many.
func mentionedInOrder(net *network.Network) (count int, ok bool) {
	for _, l := range net.Links() {
		for _, id := range [...]network.NodeID{l.From, l.To} {
			if int(id) > count {
				return 0, false
			}
			count = max(count, int(id)+1)
		}
	}
	return count, true
}
