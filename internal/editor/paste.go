package editor

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Pasted is a text after nodes have been added to it.
type Pasted struct {
	Text string `json:"text"`
	// Nodes are the names that the new nodes were given.
	Nodes []string `json:"nodes"`
	// Note says what became of capacities in another unit.
	Note string `json:"note,omitempty"`
}

// Paste adds the network in another native text, around a point if there is one. Names that are taken get a number, rates
// are converted to the network's unit, and the pasted ends count only where the network has none.
func (s *Session) Paste(text, copied string, at *network.Point) (*Pasted, error) {
	file, err := s.Open(text)
	if err != nil {
		return nil, err
	}
	var other Session
	part, err := other.Open(copied)
	if err != nil {
		return nil, err
	}
	units, err := matchUnits(part.Network, file.Network)
	if err != nil {
		return nil, err
	}
	added := addition{from: part.Network, nodes: other.placedNodes(part), at: at, units: units, ends: part.Ends}
	// A doubt about the numbers goes where they go.
	for _, line := range textfile.Lines(copied) {
		if _, ok := hdnet.ParseGuess(line); ok && !strings.Contains(text, line) {
			added.preamble = append(added.preamble, line)
		}
	}
	if units.adopted {
		added.preamble = append(added.preamble, (&hdnet.Statement{Kind: hdnet.UnitStatement, Measure: part.Network.Measure()}).String())
	}
	return s.add(text, file, added)
}

// Duplicate adds a copy of some nodes, with the links between them and those to their neighbours.
func (s *Session) Duplicate(text string, names []string) (*Pasted, error) {
	file, nodes, err := s.choose(text, names)
	if err != nil {
		return nil, err
	}
	return s.add(text, file, addition{from: file.Network, nodes: nodes, ends: network.Ends{Source: network.NoNode, Destination: network.NoNode}})
}

// addition is some nodes of a network, which are to be added with all of their links.
type addition struct {
	from     *network.Network
	nodes    []network.Node
	ends     network.Ends
	at       *network.Point
	units    unitMatch
	preamble []string
}

func (s *Session) add(text string, file *format.File, a addition) (*Pasted, error) {
	if len(a.nodes) == 0 {
		return nil, fault.Invalidf("the pasted text has no nodes")
	}
	moveClear(a.nodes, a.at, s.placedNodes(file))
	text, err := s.Pin(text)
	if err != nil {
		return nil, err
	}
	pasted := &Pasted{Note: a.units.note}
	names := renameApart(a.nodes, file.Network.Nodes())
	lines := a.preamble
	if text != "" {
		lines = append(lines, strings.TrimSuffix(text, "\n"))
	}
	for _, node := range a.nodes {
		pasted.Nodes = append(pasted.Nodes, node.Name)
		lines = append(lines, (&hdnet.Statement{Kind: hdnet.NodeStatement, Node: node}).String())
	}
	edits := slices.Concat(a.linkEdits(names), a.endEdits(names, file))
	pasted.Text, err = hdnet.Apply(strings.Join(lines, "\n")+"\n", edits)
	return pasted, err
}

// linkEdits takes the new name of each node that is added, by its old one.
func (a addition) linkEdits(names map[string]string) (edits []hdnet.Edit) {
	end := func(id network.NodeID) (name string, added bool) {
		if name, added = names[a.from.Node(id).Name]; added {
			return name, true
		}
		return a.from.Node(id).Name, false
	}
	for i, link := range a.from.Links() {
		id := network.LinkID(i)
		from, fromAdded := end(link.From)
		to, toAdded := end(link.To)
		if !fromAdded && !toAdded {
			continue
		}
		if twin := a.from.Twin(id); twin == network.NoLink || twin > id {
			edits = append(edits, hdnet.Edit{
				Op: hdnet.SetLink, From: from, To: to, Medium: a.from.Medium(id).String(),
				Capacity: a.units.from.Convert(link.Capacity, a.units.to), TwoWay: twin != network.NoLink,
			})
		}
	}
	return edits
}

func (a addition) endEdits(names map[string]string, file *format.File) (edits []hdnet.Edit) {
	if a.ends.Source != network.NoNode && file.Ends.Source == network.NoNode {
		edits = append(edits, hdnet.Edit{Op: hdnet.SetSource, Name: names[a.from.Node(a.ends.Source).Name]})
	}
	if a.ends.Destination != network.NoNode && file.Ends.Destination == network.NoNode {
		edits = append(edits, hdnet.Edit{Op: hdnet.SetDestination, Name: names[a.from.Node(a.ends.Destination).Name]})
	}
	return edits
}

// unitMatch says how pasted capacities become a network's. The zero value leaves them as they are.
type unitMatch struct {
	from, to numeral.Unit
	// adopted says that the network had no capacities of its own, and takes the unit of the pasted ones.
	adopted bool
	note    string
}

func matchUnits(pasted, into *network.Network) (unitMatch, error) {
	from, to, unknown := pasted.Measure(), into.Measure(), network.Measure{}
	fromName, toName := hdnet.SpellMeasure(from), hdnet.SpellMeasure(to)
	switch {
	case from == to || len(pasted.Links()) == 0:
		return unitMatch{}, nil
	case to == unknown && len(into.Links()) == 0:
		return unitMatch{adopted: true}, nil
	case from == unknown:
		return unitMatch{note: "The pasted capacities have no unit, so they count as " + toName + " like the others."}, nil
	case to == unknown && from.Score == "":
		return unitMatch{note: "The pasted capacities were in " + fromName + ". This network has no unit, so they keep their numbers."}, nil
	case to == unknown:
		toName = "rates"
	case hdnet.RateUnit(from) != numeral.NoUnit && hdnet.RateUnit(to) != numeral.NoUnit:
		return unitMatch{from: hdnet.RateUnit(from), to: hdnet.RateUnit(to)}, nil
	}
	return unitMatch{}, fault.Invalidf("nothing was pasted: capacities in %s cannot be compared with this network's %s", fromName, toName)
}
