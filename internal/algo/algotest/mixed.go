package algotest

import (
	"math"
	"math/rand/v2"
	"strconv"

	"github.com/hdroute/hdroute/internal/network"
)

// Mixed returns a small seeded network with cables, several radios, full-duplex relays, gateways and parallel links.
// Its ends are nodes 0 and 1.
func Mixed(seed int) (*network.Network, network.Ends) {
	random := rand.New(rand.NewPCG(uint64(seed), 14))
	var b network.Builder
	nodes := 3 + random.IntN(6)
	cables, fullDuplex, twoWay := random.Float64()/2, random.Float64()/4, random.Float64()*1.5
	for i := range nodes {
		node := b.Node(b.AddNode("n" + strconv.Itoa(i)))
		node.FullDuplex, node.Gateway = random.Float64() < fullDuplex, random.IntN(5) == 0
	}
	radios := []string{"", "5GHz", "wlan 1"}[:1+random.IntN(3)]
	capacity := func() float64 {
		if seed%2 == 0 {
			return []float64{10, 12, 15, 100}[random.IntN(4)] // Few values make ties.
		}
		return math.Exp(4 * random.Float64())
	}
	for range nodes + random.IntN(2*nodes) {
		from, to := network.NodeID(random.IntN(nodes)), network.NodeID(random.IntN(nodes))
		if from+to == 1 && random.IntN(4) > 0 {
			continue // A direct link would settle most cases.
		}
		medium := network.Medium{Cable: true}
		if random.Float64() >= cables {
			medium = network.Medium{From: radios[random.IntN(len(radios))], To: radios[random.IntN(len(radios))]}
		}
		c := capacity()
		b.AddLinkOn(from, to, c, medium)
		if random.Float64() < twoWay {
			if random.IntN(3) == 0 {
				c = capacity()
			}
			b.AddLinkOn(to, from, c, medium.Reversed())
		}
	}
	return b.Build(), network.Ends{Source: 0, Destination: 1}
}

// BestByDefinition returns the best capacity of a small network with media, or 0 for no route. It tries every simple
// route and adds up each radio's time, and shares no code with any solver.
func BestByDefinition(net *network.Network, ends network.Ends) float64 {
	best := 0.0
	visited := map[network.NodeID]bool{}
	var extend func(at network.NodeID, route network.Route)
	extend = func(at network.NodeID, route network.Route) {
		if at == ends.Destination {
			best = max(best, 1/busiest(net, route))
			return
		}
		visited[at] = true
		for id, link := range net.Links() {
			if link.From == at && !visited[link.To] {
				extend(link.To, append(route, network.LinkID(id)))
			}
		}
		visited[at] = false
	}
	extend(ends.Source, nil)
	return best
}

// Radio is one radio of one node.
type Radio struct {
	Node network.NodeID
	Name string
}

// RadiosOf returns the half-duplex radios that a link keeps busy.
func RadiosOf(net *network.Network, id network.LinkID) (radios []Radio) {
	link, medium := net.Link(id), net.Medium(id)
	for _, radio := range []Radio{{link.From, medium.From}, {link.To, medium.To}} {
		if !medium.Cable && !net.Node(radio.Node).FullDuplex {
			radios = append(radios, radio)
		}
	}
	return radios
}

// busiest returns the greatest time per bit of any link or radio on a route.
func busiest(net *network.Network, route network.Route) (time float64) {
	busy := map[Radio]float64{}
	for _, id := range route {
		own := 1 / net.Link(id).Capacity
		time = max(time, own)
		for _, radio := range RadiosOf(net, id) {
			busy[radio] += own
			time = max(time, busy[radio])
		}
	}
	return time
}
