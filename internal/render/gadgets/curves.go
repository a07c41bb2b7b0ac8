package gadgets

import (
	"math"

	"github.com/hdroute/hdroute/internal/render"
)

func between(a, b point, t float64) point {
	return point{X: a.X + t*(b.X-a.X), Y: a.Y + t*(b.Y-a.Y)}
}

func distance(a, b point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

// lineTo extends a Bézier chain by a straight piece.
func lineTo(curve []point, to point) []point {
	from := curve[len(curve)-1]
	return append(curve, between(from, to, 1.0/3), between(from, to, 2.0/3), to)
}

// rounded returns the line through some points, with its corners rounded off.
func rounded(points ...point) []point {
	const radius = 10
	curve := []point{points[0]}
	for i, corner := range points[1 : len(points)-1] {
		near := func(other point) point { return between(corner, other, min(0.5, radius/distance(corner, other))) }
		enter, leave := near(points[i]), near(points[i+2])
		curve = append(lineTo(curve, enter), between(enter, corner, 0.55), between(leave, corner, 0.55), leave)
	}
	return lineTo(curve, points[len(points)-1])
}

// fan returns the line from a clause's t or r that swings into a lane within reach, and follows it to a node.
func fan(hub, node point, reach float64) []point {
	reach = math.Copysign(reach, node.X-hub.X)
	joined := point{X: hub.X + reach, Y: node.Y}
	return lineTo([]point{hub, {X: hub.X + 0.35*reach, Y: node.Y}, {X: hub.X + 0.5*reach, Y: node.Y}, joined}, node)
}

// clearestBend returns the gentlest bend with which an edge keeps clear of other nodes and their notes, or else the one that does best.
func clearestBend(nodes []render.Node, edge render.Edge) float64 {
	const (
		step, steps = 12, 9
		samples     = 48
		clearance   = 9
		noteReach   = 12
	)
	from, to := nodes[edge.From].At, nodes[edge.To].At
	left := point{X: (to.Y - from.Y) / distance(from, to), Y: (from.X - to.X) / distance(from, to)}
	best, leastOverlap := 0.0, math.Inf(1)
	for try := 0; try <= 2*steps && leastOverlap > 0; try++ {
		bend, overlap := float64((try+1)/2*step*(try%2*2-1)), 0.0
		for i := range samples {
			t := (float64(i) + 0.5) / samples
			p, aside := between(from, to, t), 4*t*(1-t)*bend
			p.X, p.Y = p.X+left.X*aside, p.Y+left.Y*aside
			for n, node := range nodes {
				reach := node.Height()/2 + clearance
				if n == edge.From || n == edge.To || math.Abs(p.X-node.At.X) >= reach {
					continue
				}
				overlap += max(0, reach-distance(p, node.At))
				if node.Note != "" {
					overlap += max(0, noteReach-distance(p, point{X: node.At.X, Y: node.At.Y - reach}))
				}
			}
		}
		if overlap < leastOverlap {
			best, leastOverlap = bend, overlap
		}
	}
	return best
}
