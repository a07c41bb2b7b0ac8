package jsongraph

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// endRoles describe a link's sender and receiver. The usual keys are in order of preference. The words also count beside
// others, as in "sourceId".
var endRoles = [2]struct {
	option       string
	usual, words []string
}{
	{"source_column", []string{"source", "from", "src"}, []string{"source", "from", "src", "sender"}},
	{"target_column", []string{"target", "to", "dst"}, []string{"target", "to", "dst", "dest", "destination", "receiver"}},
}

// CheckLinks refuses a document that has no single list of links, and finds the keys of their ends in the first.
func (g *Graph) CheckLinks() *fault.Error {
	first := g.Links.First()
	switch {
	case g.otherLinks.Exists():
		return fault.AtLine(g.Line(g.otherLinks), "a second list of links starts here, and differs from the first: keep either links or edges")
	case !g.Links.IsArray(), first.Exists() && !first.IsObject() && (g.Root.IsArray() || !first.IsArray()):
		return g.Unknown()
	case !first.IsObject():
		return nil
	}
	var keys []string
	for key := range first.Members() {
		if keys = append(keys, key); len(keys) > scan.MaxColumns+2 {
			return scan.TooWide(g.Line(first))
		}
	}
	o := g.collector.Options
	for i, asked := range [...]string{o.SourceColumn, o.TargetColumn} {
		key := findKey(keys, strings.TrimSpace(asked))
		if key == "" {
			key = usualKey(keys, endRoles[i].usual, endRoles[i].words)
			if asked != "" && key != "" {
				g.collector.Note("Took the links' %ss from %s, since they have no %s.", endRoles[i].usual[0], scan.Quote(key), scan.Quote(asked))
			}
		}
		if wrapped, _ := cutUsual(g.Flatten(first), i); key == "" && wrapped == "" {
			return g.askForEnd(first, keys, i)
		}
		g.endKeys[i] = cmp.Or(key, g.endKeys[i])
	}
	if g.endKeys[0] == g.endKeys[1] {
		return fault.AtLine(g.Line(first), "%s cannot be both ends of a link: set %v and %v", scan.Quote(g.endKeys[0]), fault.Flag("source-column"), fault.Flag("target-column"))
	}
	return nil
}

// findKey prefers the very name to one in another case, since NetworkX lets a link have an attribute "Source".
func findKey(keys []string, name string) string {
	if slices.Contains(keys, name) {
		return name
	}
	if i := slices.IndexFunc(keys, func(key string) bool { return strings.EqualFold(key, name) }); i >= 0 {
		return keys[i]
	}
	return ""
}

func usualKey(keys, usual, words []string) (best string) {
	for _, name := range usual {
		if key := findKey(keys, name); key != "" {
			return key
		}
	}
	matches := slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return vocab.EndRank(key, words) < 0 })
	if len(matches) == 1 {
		return matches[0]
	}
	return ""
}

func (g *Graph) askForEnd(first Value, keys []string, end int) *fault.Error {
	if kind := g.knownKind(); kind != nil {
		return kind
	}
	if len(keys) < 2 {
		return collect.CheckEnds(g.Line(first), "", "")
	}
	role := endRoles[end]
	return g.collector.Ask(role.option, keys, g.Line(first), "the link has no %s, only %s", scan.Quote(role.usual[0]), scan.QuoteAll(keys))
}

// cutUsual takes an end out of the attributes of a link that lacks the key which the first link has for it.
func cutUsual(attributes []collect.Attribute, end int) (name string, rest []collect.Attribute) {
	for _, key := range endRoles[end].usual {
		if name, attributes = collect.CutAttribute(attributes, key); name != "" {
			break
		}
	}
	return name, attributes
}

// ends returns a link's ends as they are written.
func (g *Graph) ends(item Value) (from, to Value) {
	if item.IsArray() {
		from, to, _ = item.firstThree()
	}
	for key, value := range item.Members() {
		switch key {
		case g.endKeys[0]:
			from = value
		case g.endKeys[1]:
			to = value
		}
	}
	return from, to
}

// nameOf names the node that an end stands for. D3 replaces each end by its whole node when it starts a simulation.
func (g *Graph) nameOf(line int, end Value) (string, *fault.Error) {
	byPosition := g.byPosition
	if end.IsObject() {
		if id := end.Member("id"); id.Exists() {
			return id.ID(), nil
		}
		byPosition = len(g.names) > 0 && end.Has("index")
		if !byPosition {
			return end.Member("name").String(), nil
		}
		end = end.Member("index")
	}
	if !byPosition {
		return end.ID(), nil
	}
	switch n, ok := end.position(); {
	case !ok:
		return end.ID(), nil
	case n < len(g.names):
		return g.names[n], nil
	default:
		return "", fault.AtLine(line, "the end %d is past the list of %s: positions in it count from 0", n, phrase.Count(len(g.names), "node"))
	}
}
