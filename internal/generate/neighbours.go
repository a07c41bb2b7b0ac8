package generate

import "github.com/hdroute/hdroute/internal/network"

// pair is two nodes within range of each other.
type pair struct{ u, v network.NodeID }

// pairsWithin finds them in linear time, by sorting the places into square cells as wide as the range.
func pairsWithin(places []network.Point, reach float64) []pair {
	type cell struct{ x, y int32 }
	cells := map[cell][]network.NodeID{}
	var pairs []pair
	for i, place := range places {
		v, home := network.NodeID(i), cell{int32(place.X / reach), int32(place.Y / reach)}
		for around := range int32(9) {
			for _, u := range cells[cell{home.x + around%3 - 1, home.y + around/3 - 1}] {
				if squaredDistance(places[u], place) <= reach*reach {
					pairs = append(pairs, pair{u, v})
				}
			}
		}
		cells[home] = append(cells[home], v)
	}
	return pairs
}

// acrossLargestPiece returns the leftmost and the rightmost node of the largest connected piece.
func acrossLargestPiece(places []network.Point, pairs []pair) network.Ends {
	parent, members := make([]network.NodeID, len(places)), make([]int, len(places))
	for v := range parent {
		parent[v], members[v] = network.NodeID(v), 1
	}
	piece := func(v network.NodeID) network.NodeID {
		for parent[v] != v {
			parent[v] = parent[parent[v]]
			v = parent[v]
		}
		return v
	}
	largest := pairs[0].u
	for _, p := range pairs {
		if a, b := piece(p.u), piece(p.v); a != b {
			parent[b], members[a] = a, members[a]+members[b]
			if members[a] > members[piece(largest)] {
				largest = a
			}
		}
	}
	largest = piece(largest)
	ends := network.NoEnds()
	for v := range network.NodeID(len(places)) {
		if piece(v) != largest {
			continue
		}
		if ends.Source == network.NoNode || places[v].X < places[ends.Source].X {
			ends.Source = v
		}
		if ends.Destination == network.NoNode || places[v].X >= places[ends.Destination].X {
			ends.Destination = v
		}
	}
	return ends
}
