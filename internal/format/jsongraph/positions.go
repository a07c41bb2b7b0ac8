package jsongraph

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
)

// UsePositions makes a number as an end stand for the node that ListNode has put at that position.
func (g *Graph) UsePositions() { g.byPosition = true }

// endsArePositions decides what numbers as ends mean. D3 before version 4 and NetworkX before version 2 write positions
// in the list of nodes, and their later versions write ids.
func (g *Graph) endsArePositions(list *nodeList) bool {
	c := g.collector
	places, inPlace := g.placesOfIDs()
	fromNetworkX := g.Member("multigraph").Exists()
	switch {
	case c.Format.Name == ByPosition.Name:
		return true
	case inPlace || fromNetworkX && g.Member("edges").Exists() && list.bareNumbers:
		// Only NetworkX 3.4 and later write "edges".
		return false
	case list.namedEnds && !slices.Contains(places, -1):
		return false
	case !list.numbered && !list.namedEnds:
		return true
	}
	const asPositions = "Read the links' ends as positions in the list of nodes, counted from 0, and not as ids, since "
	switch fit := g.tryEnds(places); {
	case !fit.positions || !fit.differ:
	case !fit.ids:
		c.Note(asPositions + "they all fit the list and some are no id.")
		return true
	case c.Options.InputFormat != "" || list.namedEnds:
	case fromNetworkX && (!list.bareNumbers || g.Member("graph").IsArray()):
		// Later versions put an end in quotes if its id is, and make "graph" an object.
		c.Note(asPositions + "the file has the form that NetworkX 1 writes.")
		return true
	case fromNetworkX && fit.idsInOrder && !fit.positionsInOrder:
		c.Note("Read the links' ends as ids, and not as positions in the list of nodes, since only then do the links come in NetworkX's order.")
	default:
		c.Guess(collect.Guess{
			About: collect.AboutEnds, Option: "input_format", Taken: Format.Name,
			Choices:  []collect.Choice{{Value: Format.Name, Label: "The nodes' ids"}, {Value: ByPosition.Name, Label: "Positions in the list of nodes"}},
			Cause:    "Read the links' ends as ids (json). They also fit as positions in the list of nodes (json-positions), as NetworkX 1 and early D3 write them, which gives another network.",
			Question: "What are the numbers at the ends of the links?",
		})
	}
	return false
}

// placesOfIDs gives, for each number that is a position, the position of the node with that id, or -1.
// inPlace says that each node's id is its position.
func (g *Graph) placesOfIDs() (places []int, inPlace bool) {
	places, inPlace = make([]int, len(g.names)), true
	for i := range places {
		places[i] = -1
	}
	for i, name := range g.names {
		id, ok := parsePosition(name)
		if ok = ok && id < len(places) && strings.TrimSuffix(name, ".0") == strconv.Itoa(id); ok {
			places[id] = i
		}
		inPlace = inPlace && ok && id == i
	}
	return places, inPlace
}

// endsFit compares the two readings of the links' ends.
type endsFit struct {
	// positions and ids say that every end is one. differ says that some end is not the same node in both readings.
	positions, ids, differ bool
	// NetworkX writes the links sender by sender, in the order of the nodes. These say which readings agree with that.
	positionsInOrder, idsInOrder bool
}

func (g *Graph) tryEnds(places []int) endsFit {
	fit := endsFit{positions: true, ids: true, positionsInOrder: true, idsInOrder: true}
	previous := -1
	for item := range g.Links.Items() {
		from, to := g.ends(item)
		for _, end := range [...]Value{from, to} {
			n, ok := end.position()
			if !ok || n >= len(places) {
				return endsFit{}
			}
			fit.ids, fit.differ = fit.ids && places[n] >= 0, fit.differ || places[n] != n
		}
		sender, _ := from.position()
		if previous >= 0 {
			fit.positionsInOrder = fit.positionsInOrder && previous <= sender
			fit.idsInOrder = fit.idsInOrder && places[previous] <= places[sender]
		}
		previous = sender
	}
	return fit
}
