package collect

import (
	"strings"

	"github.com/hdroute/hdroute/internal/format/vocab"
)

// DirectionFlag is an attribute such as "directed" or "bidirect", in a format whose graph has a direction of its own.
// There a value that says nothing, such as "undef", is no reason to refuse the file.
type DirectionFlag struct{ yesIsTwoWay bool }

// DirectionFlagNamed returns nil for any other attribute.
func DirectionFlagNamed(name string) *DirectionFlag {
	if role := vocab.RoleOf(name); role == vocab.UndirectedRole || role == vocab.RoleOf("directed") {
		return &DirectionFlag{role == vocab.UndirectedRole}
	}
	return nil
}

// What Settle returns for a value that gives a direction. AddLink understands these under any such name.
const (
	OneWay = "directed"
	TwoWay = "undirected"
)

// Settle returns OneWay or TwoWay, or else nothing, and counts the value as unclear unless it is empty.
// It takes the 1.0 of tools that have no booleans.
func (f *DirectionFlag) Settle(line int, value string, unclear *Tally) string {
	value = strings.TrimSpace(value)
	twoWay, ok := vocab.ParseDirection(value)
	if yes, isFlag := vocab.ParseYesNo(strings.TrimSuffix(value, ".0")); isFlag {
		twoWay, ok = yes == f.yesIsTwoWay, true
	}
	switch {
	case ok && twoWay:
		return TwoWay
	case ok:
		return OneWay
	case value != "":
		unclear.Add(line)
	}
	return ""
}

// NoteUnclearDirections tells of the values that Settle has counted.
func (c *Collector) NoteUnclearDirections(t Tally) {
	c.NoteTally(t, "value", "Kept the graph's own direction in place of %s saying neither yes nor no (%s).")
}

// IgnoreBidirect is for a link of an undirected graph, and empties Freifunk's attribute "bidirect". That says whether
// both ends report the link, and the order of the ends does not tell which one did.
func (c *Collector) IgnoreBidirect(line int, attributes []Attribute) {
	for i, a := range attributes {
		if a.Name != "bidirect" {
			continue
		}
		if yes, ok := vocab.ParseYesNo(a.Value); ok && !yes || a.Value == OneWay {
			c.oneSided.Add(line)
		}
		attributes[i].Value = ""
	}
}
