package jsongraph

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
)

// Visit takes a link and its attributes. The next link reuses their slice.
type Visit func(collect.Link, []collect.Attribute) *fault.Error

// Walk visits every link of a document, as EachLink does. It may be called more than once.
type Walk func(Visit) *fault.Error

// EachLink visits each link, one-way, with its other members as attributes.
func (g *Graph) EachLink(visit Visit) *fault.Error {
	for item := range g.Links.Items() {
		if err := g.VisitLink(item, visit); err != nil {
			return err
		}
	}
	return nil
}

// VisitLink visits one link: an object, or a list of its ends and then its attributes or its one number.
func (g *Graph) VisitLink(item Value, visit Visit) *fault.Error {
	var from, to Value
	g.flat.reset()
	if item.IsArray() {
		var third Value
		if from, to, third = item.firstThree(); third.IsObject() {
			g.flat.add("data", third)
		} else if third.Exists() {
			g.flat.add("column 3", third)
		}
	}
	for key, value := range item.Members() {
		switch key {
		case g.endKeys[0]:
			from = value
		case g.endKeys[1]:
			to = value
		default:
			g.flat.add(key, value)
		}
		if g.endsOnly && from.Exists() && to.Exists() {
			g.flat.reset()
			break
		}
	}
	l, attributes := collect.Link{Line: g.Line(item)}, g.flat.finish()
	var fromErr, toErr *fault.Error
	if l.From, fromErr = g.nameOf(l.Line, from); !from.Exists() {
		l.From, attributes = cutUsual(attributes, 0)
	}
	if l.To, toErr = g.nameOf(l.Line, to); !to.Exists() {
		l.To, attributes = cutUsual(attributes, 1)
	}
	if err := cmp.Or(fromErr, toErr, collect.CheckEnds(l.Line, l.From, l.To)); err != nil {
		return err
	}
	return visit(l, attributes)
}

// Add is the Visit that adds a link as it is.
func (g *Graph) Add(l collect.Link, attributes []collect.Attribute) *fault.Error {
	if g.collector.Format.TwoWay {
		g.collector.IgnoreBidirect(l.Line, attributes)
	}
	return g.collector.AddLink(l, attributes...)
}

// AddLinks adds the links, one-way or two-way as the document's "directed" says.
func (g *Graph) AddLinks(walk Walk) *fault.Error {
	directed, stated := vocab.ParseYesNo(g.Member("directed").String())
	if kind := g.Member("options").Member("type").String(); !stated && (kind == "directed" || kind == "undirected") {
		// That is where Graphology says it.
		directed, stated = kind == "directed", true
	}
	if !stated {
		if !g.collector.Options.Undirected {
			g.collector.Note(`The file has no "directed", so a link serves both ways unless its reverse is listed too.`)
		}
		return g.UnlessReversed(walk, g.Add)
	}
	g.collector.Format.TwoWay = !directed
	return walk(g.Add)
}

// UnlessReversed visits the links, each as two-way unless its reverse is listed too, on the same medium.
func (g *Graph) UnlessReversed(walk Walk, visit Visit) *fault.Error {
	c := g.collector
	type listedLink struct {
		ends [2]network.NodeID
		// medium numbers the distinct ones, which keeps the key small.
		medium int32
	}
	var reverses []listedLink
	listed, media := map[listedLink]bool{}, map[network.Medium]int32{}
	number := func(m network.Medium) int32 {
		if _, known := media[m]; !known && m != (network.Medium{}) {
			media[m] = int32(len(media) + 1)
		}
		return media[m]
	}
	g.endsOnly = !c.Options.Media
	err := walk(func(l collect.Link, attributes []collect.Attribute) *fault.Error {
		if len(listed) > c.Options.MaxLinks {
			return c.TooManyLinks()
		}
		err, medium := c.FindEnds(&l), c.SharedMedium(l, attributes)
		listed[listedLink{l.IDs, number(medium)}] = true
		reverses = append(reverses, listedLink{l.Reversed().IDs, number(medium.Reversed())})
		return err
	})
	if g.endsOnly = false; err != nil {
		return err
	}
	return walk(func(l collect.Link, attributes []collect.Attribute) *fault.Error {
		reverse := reverses[0]
		l.Known, l.IDs, l.TwoWay, reverses = true, [2]network.NodeID{reverse.ends[1], reverse.ends[0]}, !listed[reverse], reverses[1:]
		return visit(l, attributes)
	})
}
