package editor

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

// SuggestRequest asks for two ends worth looking at.
type SuggestRequest struct {
	// Round seeds the choice, so that asking again gives another pair.
	Round uint64 `json:"round"`
	// KeepSource asks only for a destination, if the file's source leads anywhere.
	KeepSource bool `json:"keep_source"`
}

// Suggestion names two connected nodes.
type Suggestion struct {
	Source      string `json:"source"`
	Destination string `json:"destination"`
}

// A suggestion tries this many pairs, but on a large network only as many as visit suggestionLinks links in all.
const (
	suggestionPairs = 300
	suggestionLinks = 1_000_000
)

// A route of fewer than enoughHops has its gain counted for less, since a direct link that beats a relay shows little of a map.
const enoughHops = 5

// suggestionTime ends the sampling on a network that is hard to solve.
const suggestionTime = time.Second

// Suggest samples connected pairs, and returns the one where the best route gains most over the widest. Without any gain
// it returns the longest route. The pair differs from the file's own ends wherever the sample allows.
func Suggest(ctx context.Context, file *format.File, request SuggestRequest) (Suggestion, error) {
	net := file.Network
	links := net.Links()
	if len(links) == 0 {
		return Suggestion{}, fault.Invalidf("no two nodes are connected")
	}
	keepSource := request.KeepSource && file.Ends.Source != network.NoNode && len(net.Out(file.Ends.Source)) > 0
	random := rand.New(rand.NewPCG(request.Round, 0))
	ctx, stop := context.WithTimeout(ctx, suggestionTime)
	defer stop()

	best, bestGain, bestHops := file.Ends, -1.0, 0
	for range min(suggestionPairs, 1+suggestionLinks/len(links)) {
		// Drawing a link, not a node, favours the large pieces and never starts from a dead end.
		ends := network.Ends{Source: links[random.IntN(len(links))].From}
		if keepSource {
			ends.Source = file.Ends.Source
		}
		others := algo.Reachable(net, ends.Source)[1:]
		if ends.Destination = others[random.IntN(len(others))]; ends == file.Ends {
			continue
		}
		result := lower.LiftResult(net, exact.Solve(ctx, lower.Network(net), ends, exact.Options{}))
		gained, hops := solve.Gain(result.Capacity, algo.Capacity(net, algo.Widest(net, ends))), len(result.Route)
		gained *= float64(min(hops, enoughHops))
		if gained > bestGain || (gained == bestGain && hops > bestHops) {
			best, bestGain, bestHops = ends, gained, hops
		}
		if result.Status == algo.Stopped {
			break
		}
	}
	return Suggestion{Source: net.Node(best.Source).Name, Destination: net.Node(best.Destination).Name}, nil
}
