// Package gml reads the Graph Modelling Language, as NetworkX, igraph, yEd, Gephi and the Topology Zoo write it.
package gml

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Format is GML, whose ids are numbers.
var Format = collect.Format{Name: "gml", Title: "a GML graph", NumberedNodes: true, CaseSensitive: true}

type reader struct {
	survey
	collector *collect.Collector
	element   element
	// flags has an entry for each key of an edge, which is nil unless the key is about direction.
	flags             map[string]*collect.DirectionFlag
	byArrows, unclear collect.Tally
}

// Read reads a file with one graph, which is undirected unless it says otherwise.
func Read(text string, c *collect.Collector) *fault.Error {
	s, err := surveyGraph(text, c)
	if err != nil {
		return err
	}
	r := reader{survey: s, collector: c, flags: map[string]*collect.DirectionFlag{}}
	err = eachEntry(text, func(p *parser, key string) {
		switch line := p.Line(); {
		case r.is(key, "node"):
			p.element(&r.element)
			p.Check(r.addNode(line, &r.element))
		case r.is(key, "edge"):
			p.element(&r.element)
			p.Check(r.addLink(line, &r.element))
		case key == collect.UnitAttribute && !p.At("["):
			c.DescribeGraph(collect.Attribute{Name: key, Value: p.scalar()})
		default:
			p.skipValue()
		}
	})
	for id, name := range r.names {
		if id != name {
			c.Note("Named the nodes by their labels, since the ids only count them.")
			break
		}
	}
	c.NoteArrows(r.byArrows)
	c.NoteUnclearDirections(r.unclear)
	return err
}

// name returns the name of the node with an id.
func (r *reader) name(line int, id string) (string, *fault.Error) {
	if r.names == nil {
		return id, nil
	}
	if i, err := strconv.Atoi(id); err == nil && 0 <= i && i < len(r.counted) {
		return r.counted[i], nil
	}
	if name, ok := r.names[id]; ok {
		return name, nil
	}
	return "", fault.AtLine(line, "no node has the id %s", scan.Quote(id))
}

func (r *reader) addNode(line int, e *element) *fault.Error {
	id := e.cut("id")
	name, err := r.name(line, id)
	if err != nil {
		return err
	}
	r.collector.AlsoCall(name, id)
	label := e.label()
	node := r.collector.DescribeNode(name, append(e.attributes, e.graphics...))
	node.Label = cmp.Or(label, node.Label)
	return r.collector.AddNode(line, node)
}

func (r *reader) addLink(line int, e *element) *fault.Error {
	source, target := e.cut("source"), e.cut("target")
	from, fromErr := r.name(line, source)
	to, toErr := r.name(line, target)
	if err := cmp.Or(collect.CheckEnds(line, source, target), fromErr, toErr); err != nil {
		return err
	}
	link := collect.Link{Line: line, From: from, To: to, TwoWay: !r.directed}
	// yEd calls every graph directed, so that only the arrows tell what the author meant.
	if e.drawn && r.directed && r.isYEd() {
		arrows := e.arrows()
		if link = arrows.Orient(link); arrows != (collect.Arrows{AtTarget: true}) {
			r.byArrows.Add(line)
		}
	}
	if len(e.labels) > 0 {
		e.cut("label")
		e.attributes = append(e.attributes, collect.Attribute{Name: "label", Value: strings.Join(e.labels, "\n")})
	}
	for i, a := range e.attributes {
		if a.Name == "label" {
			e.attributes[i].Value = collect.MeasureInLabel(a.Value)
		} else if flag := r.flag(a.Name); flag != nil {
			e.attributes[i].Value = flag.Settle(line, a.Value, &r.unclear)
		}
	}
	if !r.directed {
		r.collector.IgnoreBidirect(line, e.attributes)
	}
	return r.collector.AddLink(link, e.attributes...)
}

func (r *reader) flag(key string) *collect.DirectionFlag {
	flag, known := r.flags[key]
	if !known {
		flag = collect.DirectionFlagNamed(key)
		r.flags[key] = flag
	}
	return flag
}
