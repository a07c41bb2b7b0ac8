package gml

import (
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// survey is what must be known before the first edge, and may stand after the last.
type survey struct {
	directed bool
	// creator is the tool that signed the file. NetworkX does not.
	creator string
	// lowerCase says that the file spells "node" or "edge" as GML does, so that other spellings are the user's own keys.
	lowerCase bool
	// names gives the name for each id, where ids are only a tool's numbering. Otherwise it is nil.
	names map[string]string
	// counted lists the same names, if the ids count from 0.
	counted []string
}

// is reports whether a key of the graph is the one that GML defines.
func (s *survey) is(key, defined string) bool {
	return key == defined || !s.lowerCase && strings.EqualFold(key, defined)
}

func surveyGraph(text string, c *collect.Collector) (s survey, err *fault.Error) {
	var e element
	// directed has the values of "directed" and of its other spellings.
	var directed, otherDirected string
	var inOrder []string
	labels, counted := map[string]string{}, true
	err = eachEntry(text, func(p *parser, key string) {
		s.lowerCase = s.lowerCase || key == "node" || key == "edge"
		switch {
		case p.At("[") && s.is(key, "node"):
			line := p.Line()
			p.element(&e)
			id, label := get(e.attributes, "id"), e.label()
			if name := get(e.attributes, "name"); name != "" && strings.HasPrefix(s.creator, "igraph") {
				label = name
			}
			if _, known := labels[id]; known && id != "" {
				p.Check(fault.AtLine(line, "a second node has the id %s", scan.Quote(id)))
			}
			counted = counted && id == strconv.Itoa(len(labels))
			// Copies lie close together in memory, which makes looking them up much faster.
			label = strings.Clone(label)
			inOrder = append(inOrder, label)
			if labels[id] = label; len(labels) > 2*c.Options.MaxLinks {
				p.Check(c.TooManyNodes())
			}
		case p.At("["):
			p.skipListUnchecked()
		case key == "directed":
			directed = p.scalar()
		case strings.EqualFold(key, "directed"):
			otherDirected = p.scalar()
		case key == "Creator":
			// Inside the graph it may be the user's own key. These two tools sign there.
			if creator := p.scalar(); p.depth == 0 || creator == "Gephi" || strings.HasPrefix(creator, "Topology Zoo") {
				s.creator = creator
			}
		default:
			p.scalar()
		}
	})
	if directed == "" && !s.lowerCase {
		directed = otherDirected
	}
	s.directed, _ = vocab.ParseYesNo(directed)
	// NetworkX has its names in the labels. Where ids merely count the nodes in other files, they give way only if
	// a label could be taken for one.
	counted = counted && s.creator == "" && len(labels) > 0
	hidesIDs := counted || s.isYEd() || strings.HasPrefix(s.creator, "igraph")
	if (counted && laidOutByNetworkX(text) || hidesIDs && anyIsNumber(labels)) && areDistinct(labels) {
		if s.names = labels; counted {
			s.counted = inOrder
		}
	}
	return s, err
}

// laidOutByNetworkX recognises NetworkX, which signs no file, by how it indents its first node.
func laidOutByNetworkX(text string) bool {
	_, rest, _ := strings.Cut(text, "  node [")
	return strings.HasPrefix(strings.TrimLeft(rest, "\r\n"), "    id 0")
}

func anyIsNumber(labels map[string]string) bool {
	for _, label := range labels {
		if numeral.AllDigits(label) {
			return true
		}
	}
	return false
}

func (s *survey) isYEd() bool { return strings.HasPrefix(s.creator, "yFiles") }

func areDistinct(labels map[string]string) bool {
	seen := make(map[string]bool, len(labels))
	for _, label := range labels {
		if label == "" || seen[label] {
			return false
		}
		seen[label] = true
	}
	return true
}
