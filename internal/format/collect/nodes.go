package collect

import (
	"cmp"
	"math"
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Node finds or adds a node.
func (c *Collector) Node(line int, name string) (network.NodeID, *fault.Error) {
	id := c.builder.AddNode(c.resolve(name))
	if int(id) < c.nodes {
		return id, nil
	}
	switch c.nodes++; {
	case name == "":
		return id, fault.AtLine(line, "a node has no name")
	case strings.ContainsRune(name, 0):
		return id, fault.AtLine(line, "the name %s holds a zero byte", scan.Quote(name))
	case c.nodes > 2*c.Options.MaxLinks:
		return id, c.TooManyNodes()
	}
	return id, nil
}

// TooManyNodes is the error for a file with more nodes than Options.MaxLinks can join.
func (c *Collector) TooManyNodes() *fault.Error {
	return fault.TooLargef("the file has more than the limit of %s", phrase.Count(2*c.Options.MaxLinks, "node"))
}

// HasNode reports whether a node of that name has been added.
func (c *Collector) HasNode(name string) bool { return c.builder.Has(name) }

// AlsoCall lets a user choose a node by a name that the network does not use, unless that is another node's name or label.
func (c *Collector) AlsoCall(name, other string) {
	if other != name && other != "" {
		c.otherNames[strings.Clone(other)] = name
	}
}

// Alias makes a name stand for another node, in the links before this call as in those after it. The first call for
// a name counts.
func (c *Collector) Alias(alias, name string) {
	if name = c.resolve(name); alias == name || alias == "" || name == "" || c.aliases[alias] != "" {
		return
	}
	if c.aliases == nil {
		c.aliases = map[string]string{}
	}
	c.aliases[alias] = name
	c.lateAlias = c.lateAlias || c.builder.Has(alias)
}

// resolve follows aliases to a node's own name, and shortens the way for the next time.
func (c *Collector) resolve(name string) string {
	if c.aliases == nil {
		return name
	}
	own := name
	for c.aliases[own] != "" {
		own = c.aliases[own]
	}
	for name != own {
		next := c.aliases[name]
		c.aliases[name], name = own, next
	}
	return own
}

// AddNode adds a node, or adds to what is known of it.
func (c *Collector) AddNode(line int, given network.Node) *fault.Error {
	id, err := c.Node(line, given.Name)
	node := c.builder.Node(id)
	if given.Label != given.Name {
		node.Label = cmp.Or(strings.ReplaceAll(given.Label, "\x00", ""), node.Label)
	}
	node.Position = cmp.Or(given.Position, node.Position)
	node.Coordinates = cmp.Or(given.Coordinates, node.Coordinates)
	node.FullDuplex, node.Gateway = node.FullDuplex || given.FullDuplex, node.Gateway || given.Gateway
	return err
}

// FoldName takes away what a hand or a spreadsheet changes by accident: case, the kind and number of blanks,
// invisible characters, and a ".0" after a number.
func FoldName(name string) string {
	visible := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
	return strings.TrimSuffix(strings.Join(strings.Fields(visible), " "), ".0")
}

// noteLookalikes points out the first two names that were probably meant to be one.
func (c *Collector) noteLookalikes(net *network.Network) {
	seen := map[string]string{}
	for _, node := range net.Nodes() {
		folded := FoldName(node.Name)
		if folded == node.Name {
			continue
		}
		other, ok := seen[folded]
		if !ok && net.Lookup(folded) != network.NoNode {
			other, ok = folded, true
		}
		if ok {
			c.Note("Kept %s and %s as two nodes, although their names nearly match.", scan.Quote(other), scan.Quote(node.Name))
			return
		}
		seen[folded] = node.Name
	}
}

// DescribeNode finds a label, a position, coordinates and the marks for full duplex and gateway among a node's attributes. It passes over those it cannot read.
func (c *Collector) DescribeNode(name string, attributes []Attribute) network.Node {
	node := network.Node{Name: name}
	var label, fallback, x, y, latitude, longitude string
	for _, a := range attributes {
		switch strings.ToLower(a.Name) {
		case "label":
			label = a.Value
		case "name", "hostname":
			fallback = a.Value
		case "x":
			x = a.Value
		case "y":
			y = a.Value
		case "pos", "position":
			x, y, _ = strings.Cut(strings.Trim(a.Value, "[]()! \t\r\n"), ",")
			y, _, _ = strings.Cut(y, ",")
		case "latitude", "lat":
			latitude = a.Value
		case "longitude", "lon", "lng", "long":
			longitude = a.Value
		case vocab.FullDuplexAttribute:
			node.FullDuplex = node.FullDuplex || isYes(a.Value)
		case "full_duplex", "full-duplex", "fullduplex":
			node.FullDuplex = node.FullDuplex || c.takesFullDuplex(a.Value)
		case vocab.GatewayAttribute, "isgateway":
			node.Gateway = node.Gateway || isYes(a.Value)
		case "gateway":
			// A number may be the id of the gateway that the node uses.
			node.Gateway = node.Gateway || isYes(a.Value) && !numeral.Valid(strings.TrimSpace(a.Value))
		case "role", "type":
			node.Gateway = node.Gateway || strings.EqualFold(a.Value, "gateway")
		}
	}
	node.Label = cmp.Or(label, fallback)
	if x, y, ok := parsePair(x, y, hdnet.MaxPosition, hdnet.MaxPosition); ok {
		node.Position = &network.Point{X: x, Y: y}
	}
	if latitude, longitude, ok := parsePair(latitude, longitude, 90, 180); ok {
		node.Coordinates = &network.Coordinates{Latitude: latitude, Longitude: longitude}
	}
	return node
}

func parsePair(firstText, secondText string, firstLimit, secondLimit float64) (first, second float64, ok bool) {
	first, firstOK := numeral.ParseDecimal(strings.TrimSpace(firstText))
	second, secondOK := numeral.ParseDecimal(strings.TrimSpace(secondText))
	return first, second, firstOK && secondOK && math.Abs(first) <= firstLimit && math.Abs(second) <= secondLimit
}
