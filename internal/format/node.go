package format

import (
	"cmp"
	"math"
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// farthest bounds a position's coordinates.
const farthest = 1e15

func isPlace(p network.Point) bool { return math.Abs(p.X) <= farthest && math.Abs(p.Y) <= farthest }

// node finds or adds a node.
func (d *draft) node(line int, name string) (network.NodeID, *fault.Error) {
	id := d.builder.AddNode(name)
	if int(id) < d.nodes {
		return id, nil
	}
	switch d.nodes++; {
	case name == "":
		return id, fault.AtLine(line, "a node has no name")
	case strings.ContainsRune(name, 0):
		return id, fault.AtLine(line, "the name %s holds a zero byte", quote(name))
	case d.nodes > 2*d.options.MaxLinks:
		return id, fault.TooLargef("the file has more than the limit of %s", phrase.Count(2*d.options.MaxLinks, "node"))
	}
	return id, nil
}

// addNode adds a node, or adds to what is known of it.
func (d *draft) addNode(line int, given network.Node) *fault.Error {
	id, err := d.node(line, given.Name)
	node := d.builder.Node(id)
	if given.Label != given.Name {
		node.Label = cmp.Or(strings.ReplaceAll(given.Label, "\x00", ""), node.Label)
	}
	node.Position = cmp.Or(given.Position, node.Position)
	node.Coordinates = cmp.Or(given.Coordinates, node.Coordinates)
	return err
}

// foldName takes away what a hand or a spreadsheet changes by accident: case, the kind and number of blanks,
// invisible characters, and a ".0" after a number.
func foldName(name string) string {
	visible := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
	return strings.TrimSuffix(strings.Join(strings.Fields(visible), " "), ".0")
}

// noteLookalikes points out the first two names that were probably meant to be one.
func (d *draft) noteLookalikes(net *network.Network) {
	seen := map[string]string{}
	for _, node := range net.Nodes() {
		folded := foldName(node.Name)
		if folded == node.Name {
			continue
		}
		other, ok := seen[folded]
		if !ok && net.Lookup(folded) != network.NoNode {
			other, ok = folded, true
		}
		if ok {
			d.note("Kept %s and %s as two nodes, although their names nearly match.", quote(other), quote(node.Name))
			return
		}
		seen[folded] = node.Name
	}
}

// describeNode finds a label, a position and coordinates among a node's attributes. It passes over those it cannot read.
func describeNode(name string, attributes []attribute) network.Node {
	node := network.Node{Name: name}
	var label, fallback, x, y, latitude, longitude string
	for _, a := range attributes {
		switch strings.ToLower(a.name) {
		case "label":
			label = a.value
		case "name", "hostname":
			fallback = a.value
		case "x":
			x = a.value
		case "y":
			y = a.value
		case "pos", "position":
			x, y, _ = strings.Cut(strings.Trim(a.value, "[]()! \t\r\n"), ",")
			y, _, _ = strings.Cut(y, ",")
		case "latitude", "lat":
			latitude = a.value
		case "longitude", "lon", "lng", "long":
			longitude = a.value
		}
	}
	node.Label = cmp.Or(label, fallback)
	if x, y, ok := parsePair(x, y, farthest, farthest); ok {
		node.Position = &network.Point{X: x, Y: y}
	}
	if latitude, longitude, ok := parsePair(latitude, longitude, 90, 180); ok {
		node.Coordinates = &network.Coordinates{Latitude: latitude, Longitude: longitude}
	}
	return node
}

func parsePair(firstText, secondText string, firstLimit, secondLimit float64) (first, second float64, ok bool) {
	first, firstOK := parseDecimal(strings.TrimSpace(firstText))
	second, secondOK := parseDecimal(strings.TrimSpace(secondText))
	return first, second, firstOK && secondOK && math.Abs(first) <= firstLimit && math.Abs(second) <= secondLimit
}

// nodeAttributes is the inverse of describeNode, but for the label. Its values are numbers.
func nodeAttributes(node network.Node) (attributes []attribute) {
	if p := node.Position; p != nil {
		attributes = append(attributes, attribute{"x", formatNumber(p.X)}, attribute{"y", formatNumber(p.Y)})
	}
	if c := node.Coordinates; c != nil {
		attributes = append(attributes, attribute{"latitude", formatNumber(c.Latitude)}, attribute{"longitude", formatNumber(c.Longitude)})
	}
	return attributes
}
