package editor

import (
	"cmp"
	"context"
	"fmt"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/solve"
)

// These work out the figures of Learn that have sliders. The server uses the same functions for the page as it arrives.
var learnCalls = map[string]Call{
	"learn-relay":    onBytes(func(_ []byte, links RelayLinks) (*Explained, error) { return ExplainRelay(links) }),
	"learn-two-ways": onNetwork(ExplainTwoWays),
}

// RelayLinks are the capacities of the links into and out of a relay.
type RelayLinks struct {
	In  float64 `json:"in"`
	Out float64 `json:"out"`
}

func (l RelayLinks) check() error {
	if err := cmp.Or(network.CheckCapacity(l.In), network.CheckCapacity(l.Out)); err != nil {
		return fault.Invalidf("%v", err)
	}
	return nil
}

// Explained is a figure of Learn at one setting of its sliders.
type Explained struct {
	// Words go into the prose, each wherever the page has its name.
	Words map[string]string `json:"words"`
	// Listening is the share of its time in which a lone relay receives.
	Listening float64 `json:"listening,omitempty"`
	SVG       string  `json:"svg,omitempty"`
}

// ExplainRelay says what one half-duplex relay carries, and how it divides its time.
func ExplainRelay(links RelayLinks) (*Explained, error) {
	if err := links.check(); err != nil {
		return nil, err
	}
	carried := algo.TurnCapacity(links.In, links.Out)
	remark := "That is " + phrase.Percent(carried/min(links.In, links.Out)) + " of the slower link."
	if links.In == links.Out {
		remark = "That is only half of either link, the worst that a relay can do."
	}
	return &Explained{Listening: carried / links.In, Words: map[string]string{
		"in": phrase.Number(links.In), "out": phrase.Number(links.Out), "carried": phrase.Number(carried), "remark": remark,
		"listening": phrase.Percent(carried / links.In), "sending": phrase.Percent(carried / links.Out),
	}}, nil
}

// ExplainTwoWays gives new links to relay b of a network with two ways from its source to its destination, and sets the
// widest route against the best.
func ExplainTwoWays(file *format.File, links RelayLinks) (*Explained, error) {
	if err := links.check(); err != nil {
		return nil, err
	}
	net := file.Network
	relay := net.Lookup("b")
	if relay == network.NoNode || !file.Ends.Chosen() {
		return nil, fault.Invalidf("the network needs both ends, and a relay b")
	}
	net = net.WithCapacity(links.In, net.Between(file.Ends.Source, relay))
	net = net.WithCapacity(links.Out, net.Between(relay, file.Ends.Destination))
	result, err := solve.Network(context.Background(), net, file.Ends, solve.Query{})
	if err != nil {
		return nil, err
	}
	// Of two routes that are equally wide, neither has the weaker link.
	if algo.FDCapacity(net, result.Route) == algo.FDCapacity(net, result.Widest) {
		result.Widest = result.Route
	}
	drawn, err := picture.OfResult(result, picture.Options{})
	if err != nil {
		return nil, err
	}
	// The legend keeps its room, so that the picture stays still under the sliders.
	drawn.Figure.FooterLines = 2

	verdict := "Here it is also the best route."
	if gain := result.Gain(); gain > 0 {
		verdict = fmt.Sprintf("The route through %s has a weaker link, yet carries %s, which is %s more.",
			net.NamesOf(result.Route)[1], phrase.Number(result.Capacity), phrase.Percent(gain))
	}
	return &Explained{SVG: string(drawn.SVG()), Words: map[string]string{
		"in": phrase.Number(links.In), "out": phrase.Number(links.Out), "widest": net.NamesOf(result.Widest)[1], "verdict": verdict,
		"promised": phrase.Number(algo.FDCapacity(net, result.Widest)), "delivered": phrase.Number(algo.Capacity(net, result.Widest)),
	}}, nil
}
