package planning

import (
	"math"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// DefaultFactor doubles a link's capacity.
const DefaultFactor = 2

// CheckFactor says why a link's capacity cannot be upgraded by a factor, or returns nil.
func CheckFactor(factor float64) error {
	if !(factor > 1) || math.IsInf(factor, 0) {
		return fault.Invalidf("%v must be a number greater than 1, such as 2, not %v", fault.Flag("factor"), factor)
	}
	if factor > network.MaxCapacity {
		return fault.Invalidf("%v may be at most %v", fault.Flag("factor"), network.MaxCapacity)
	}
	return nil
}

// Change is one upgrade: a link made faster, with its twin if it has one, or a relay made full duplex.
// The field that it does not use is NoLink or NoNode.
type Change struct {
	Link  network.LinkID
	Relay network.NodeID
}

// Faster is the change that multiplies a link's capacity.
func Faster(id network.LinkID) Change { return Change{id, network.NoNode} }

// FullDuplex is the change that lets a relay send while it receives.
func FullDuplex(id network.NodeID) Change { return Change{network.NoLink, id} }

// Apply returns the network after the change. Every id stays.
func (c Change) Apply(net *network.Network, factor float64) *network.Network {
	if c.Link == network.NoLink {
		return net.WithFullDuplex(c.Relay)
	}
	return net.WithCapacity(Multiplied(net.Link(c.Link).Capacity, factor), withTwin(net, c.Link)...)
}

// Multiplied returns a link's capacity after its upgrade.
func Multiplied(capacity, factor float64) float64 { return min(capacity*factor, network.MaxCapacity) }

func withTwin(net *network.Network, id network.LinkID) []network.LinkID {
	if twin := net.Twin(id); twin != network.NoLink {
		return []network.LinkID{id, twin}
	}
	return []network.LinkID{id}
}
