// Package generate makes seeded networks: radio meshes, grids and layered networks.
//
// The same sizes and seed give the same network. A size of zero stands for a default that fits a screen. Every node has
// a position, the ends are named S and D, and S can reach D. A size that is out of range gives a *fault.Error.
package generate

import (
	"math/rand/v2"
	"strconv"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

const (
	// maxLinks is the most that a file may hold, so that whatever is generated can be read back.
	maxLinks = 5_000_000
	// spacing is the distance between neighbouring nodes, in pixels.
	spacing = 130
)

// size is one number that the user chose, with its name for messages and its least value.
type size struct {
	name         string
	value, least int
}

func checkSizes(sizes ...size) error {
	for _, s := range sizes {
		if s.value < s.least {
			return fault.Invalidf("%s must be at least %d, not %d", s.name, s.least, s.value)
		}
	}
	return nil
}

// checkLinks takes a float so that no product of sizes can overflow.
func checkLinks(links float64) error {
	if links > maxLinks {
		return fault.TooLargef("these sizes give about %.0f links, and the limit is 5 million", links)
	}
	return nil
}

func newRandom(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// addNodes adds a node at each place. The ends are named S and D, and the relays are numbered from 1.
func addNodes(b *network.Builder, places []network.Point, ends network.Ends) {
	relays := 0
	for i := range places {
		var name string
		switch network.NodeID(i) {
		case ends.Source:
			name = "S"
		case ends.Destination:
			name = "D"
		default:
			relays++
			name = "v" + strconv.Itoa(relays)
		}
		b.Node(b.AddNode(name)).Position = &places[i]
	}
}

func addTwoWay(b *network.Builder, u, v network.NodeID, capacity float64) {
	b.AddLink(u, v, capacity)
	b.AddLink(v, u, capacity)
}

// firstToLast makes the first of some nodes the source and the last the destination.
func firstToLast(places []network.Point) network.Ends {
	return network.Ends{Source: 0, Destination: network.NodeID(len(places) - 1)}
}
