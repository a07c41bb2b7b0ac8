package editor

import (
	"time"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/planning"
)

// These plot one link's capacity, rank upgrades and survey a network. Their body is the network as .hdnet text.
var planningCalls = map[string]Call{
	"link":     onNetwork(describeLink),
	"curve":    onNetwork(plotCurve),
	"upgrades": withProgress(onOpened(listUpgrades)),
	"survey":   withProgress(onOpened(tabulateSurvey)),
}

// onOpened parses the body for a function that reports its result so far.
func onOpened[Request, Result any](f func(*format.File, Request, func(Result)) (Result, error)) func(*Session, []byte, Request, func(Result)) (Result, error) {
	return func(s *Session, text []byte, request Request, progress func(Result)) (result Result, err error) {
		file, err := s.Open(string(text))
		if err != nil {
			return result, err
		}
		return f(file, request, progress)
	}
}

// sparingly calls report a few times a second at most, and so seldom that it takes under a fifth of the time.
func sparingly[T any](report func(T)) func(T) {
	const least = 250 * time.Millisecond
	next := time.Now().Add(quietTime)
	return func(soFar T) {
		if start := time.Now(); start.After(next) {
			report(soFar)
			next = time.Now().Add(max(least, 4*time.Since(start)))
		}
	}
}

func titled(net *network.Network) planning.Words {
	return planning.Words{Network: net, Name: func(node network.Node) string { return phrase.BeforeArrow(node.Title()) }}
}

// LinkRef identifies a link to the page, by its nodes' names and its medium's words.
type LinkRef struct {
	From   string `json:"from"`
	To     string `json:"to"`
	Medium string `json:"medium"`
}

func newLinkRef(net *network.Network, id network.LinkID) LinkRef {
	link := net.Link(id)
	return LinkRef{net.Node(link.From).Name, net.Node(link.To).Name, net.Medium(id).String()}
}

// find returns the link, or NoLink.
func (l LinkRef) find(net *network.Network) network.LinkID {
	from, to := net.Lookup(l.From), net.Lookup(l.To)
	if from == network.NoNode || to == network.NoNode {
		return network.NoLink
	}
	return net.FindByWords(from, to, l.Medium)
}

// RouteRef identifies a route to the page.
type RouteRef struct {
	Nodes []string `json:"nodes"`
	Media []string `json:"media,omitempty"`
}

func newRouteRef(net *network.Network, route network.Route) RouteRef {
	return RouteRef{net.NamesOf(route), net.MediaOf(route)}
}

// LimitRef is a relay between two links or, without Into, a link that is a limit by itself.
type LimitRef struct {
	Title    string   `json:"title"`
	Into     *LinkRef `json:"into,omitempty"`
	Out      LinkRef  `json:"out"`
	Capacity string   `json:"capacity"`
}

func newLimitRef(net *network.Network, limit planning.Limit, title string) LimitRef {
	ref := LimitRef{Title: title, Out: newLinkRef(net, limit.Out), Capacity: net.Measure().Label(limit.Capacity)}
	if limit.In != network.NoLink {
		ref.Into = new(newLinkRef(net, limit.In))
	}
	return ref
}
