package algo

import "github.com/hdroute/hdroute/internal/network"

// Tolerance is the relative error within which a capacity counts as reaching a target.
const Tolerance = 1e-9

// Capacity returns a route's half-duplex capacity: that of its slowest relay. A direct link has no relay and keeps its
// own capacity. No route has capacity 0.
func Capacity(net *network.Network, r network.Route) float64 {
	i := Bottleneck(net, r)
	if i < 0 {
		return FDCapacity(net, r)
	}
	return RelayCapacity(net, r[i], r[i+1])
}

// FDCapacity returns a route's full-duplex capacity: that of its weakest link, or 0 for no route.
func FDCapacity(net *network.Network, r network.Route) float64 {
	if len(r) == 0 {
		return 0
	}
	weakest := net.Link(r[0]).Capacity
	for _, id := range r[1:] {
		weakest = min(weakest, net.Link(id).Capacity)
	}
	return weakest
}

// Bottleneck returns the i for which the first slowest relay sits between r[i] and r[i+1], or -1 if there is no relay.
func Bottleneck(net *network.Network, r network.Route) int {
	at, slowest := -1, 0.0
	for i := range len(r) - 1 {
		if time := RelayTime(net, r[i], r[i+1]); time > slowest {
			at, slowest = i, time
		}
	}
	return at
}

// RelayTime returns the time per bit of the relay between two links: the sum of their times where they share a radio,
// and else the greater.
func RelayTime(net *network.Network, in, out network.LinkID) float64 {
	if net.Shares(in, out) {
		return net.Link(in).Time() + net.Link(out).Time()
	}
	return max(net.Link(in).Time(), net.Link(out).Time())
}

// RelayCapacity returns what the relay between two links can carry. It is the reciprocal of RelayTime, without the
// rounding where that is one link's time.
func RelayCapacity(net *network.Network, in, out network.LinkID) float64 {
	if net.Shares(in, out) {
		return TurnCapacity(net.Link(in).Capacity, net.Link(out).Capacity)
	}
	return min(net.Link(in).Capacity, net.Link(out).Capacity)
}

// TurnCapacity returns what one radio can carry between links of these two capacities: in·out/(in+out).
// It adds link times, so that it gives the same bits as every solver.
func TurnCapacity(in, out float64) float64 { return 1 / (1/in + 1/out) }

// Reaches reports whether a capacity is at least z, within Tolerance.
func Reaches(capacity, z float64) bool { return capacity >= z*(1-Tolerance) }
