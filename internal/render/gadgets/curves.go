package gadgets

import (
	"math"
	"unicode/utf8"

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

// obstacle is a disc that a pair's line should keep out of.
type obstacle struct {
	at     point
	radius float64
	// node is the one that the disc belongs to, whose own lines may cross it, or -1.
	node int
}

// obstaclesIn covers a figure's nodes, their notes and its boxes' titles.
func obstaclesIn(f *render.Figure) (all []obstacle) {
	const clearance, textRadius, titleDrop, letterWidth = 9, 12, 14, 6
	for n, node := range f.Nodes {
		radius := node.Height()/2 + clearance
		if all = append(all, obstacle{node.At, radius, n}); node.Note != "" {
			all = append(all, obstacle{point{X: node.At.X, Y: node.At.Y - radius}, textRadius, n})
		}
	}
	for _, box := range f.Boxes {
		half := float64(utf8.RuneCountInString(box.Title)) * letterWidth / 2
		for x := -half; x <= half; x += 2 * textRadius {
			all = append(all, obstacle{point{X: (box.Min.X+box.Max.X)/2 + x, Y: box.Min.Y + titleDrop}, textRadius, -1})
		}
	}
	return all
}

// clearestBend returns the gentlest bend with which an edge keeps clear of obstacles, or else the one that does best.
func clearestBend(nodes []render.Node, edge render.Edge, obstacles []obstacle) float64 {
	const step, steps, samples = 12, 9, 48
	from, to := nodes[edge.From].At, nodes[edge.To].At
	left := point{X: (to.Y - from.Y) / distance(from, to), Y: (from.X - to.X) / distance(from, to)}
	best, leastOverlap := 0.0, math.Inf(1)
	for try := 0; try <= 2*steps && leastOverlap > 0; try++ {
		bend, overlap := float64((try+1)/2*step*(try%2*2-1)), 0.0
		for i := range samples {
			t := (float64(i) + 0.5) / samples
			p, aside := between(from, to, t), 4*t*(1-t)*bend
			p.X, p.Y = p.X+left.X*aside, p.Y+left.Y*aside
			for _, o := range obstacles {
				if math.Abs(p.X-o.at.X) < o.radius && o.node != edge.From && o.node != edge.To {
					overlap += max(0, o.radius-distance(p, o.at))
				}
			}
		}
		if overlap < leastOverlap {
			best, leastOverlap = bend, overlap
		}
	}
	return best
}
