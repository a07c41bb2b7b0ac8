package layout

import (
	"container/heap"
	"math"
	"math/rand/v2"
	"slices"
)

// pivots are a few nodes spread over a piece, whose distances to all others stand in for all distances.
type pivots struct {
	nodes []int
	// distances[k][v] is the length of the shortest path from pivot k to node v.
	distances [][]float64
}

// choosePivots takes each next pivot as far from the earlier ones as it can. In a small piece every node is a pivot.
func (p *piece) choosePivots() pivots {
	const work, fewest, most = 1 << 16, 12, 100
	var chosen pivots
	nearest := slices.Repeat([]float64{math.Inf(1)}, p.size())
	for range min(p.size(), max(work/p.size(), fewest), most) {
		next := slices.Index(nearest, slices.Max(nearest))
		distances := p.distancesFrom(next)
		for v, d := range distances {
			nearest[v] = min(nearest[v], d)
		}
		chosen.nodes, chosen.distances = append(chosen.nodes, next), append(chosen.distances, distances)
	}
	return chosen
}

// idealLength is longer at wide nodes, at a hub, whose neighbours need room around it, and in a dense cluster, all of
// whose nodes would otherwise lie within one link's length.
func (p *piece) idealLength(a, b int) float64 {
	const roomyDegree, denseDegree = 5, 20
	wider := mul(p.widths[a]+p.widths[b], 0.5) - nodeSize
	fewer, more := min(len(p.neighbours[a]), len(p.neighbours[b])), max(len(p.neighbours[a]), len(p.neighbours[b]))
	hub := math.Sqrt(float64(max(more, roomyDegree)) / roomyDegree)
	cluster := math.Sqrt(float64(min(fewer, denseDegree)) / (roomyDegree - 1))
	return mul(linkLength+mul(wider, 0.7), max(math.Sqrt(hub), mul(hub, 0.5), cluster))
}

// distancesFrom is Dijkstra's algorithm on the ideal lengths.
func (p *piece) distancesFrom(start int) []float64 {
	distances := slices.Repeat([]float64{math.Inf(1)}, p.size())
	distances[start] = 0
	for queue := (&frontier{{start, 0}}); queue.Len() > 0; {
		at := heap.Pop(queue).(reached)
		if at.distance > distances[at.node] {
			continue
		}
		for _, w := range p.neighbours[at.node] {
			if distances[w] <= at.distance {
				continue
			}
			if d := at.distance + p.idealLength(at.node, w); d < distances[w] {
				distances[w] = d
				heap.Push(queue, reached{w, d})
			}
		}
	}
	return distances
}

type reached struct {
	node     int
	distance float64
}

type frontier []reached

func (f frontier) Len() int           { return len(f) }
func (f frontier) Less(i, j int) bool { return f[i].distance < f[j].distance }
func (f frontier) Swap(i, j int)      { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(x any)        { *f = append(*f, x.(reached)) }
func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}

// scale is pivot MDS (Brandes and Pich): it returns the piece's rough shape, at no particular size.
func (s pivots) scale(random *rand.Rand) []Point {
	const rounds = 24
	rows := s.centredSquares()
	// Power iteration finds the two leading singular vectors together: one in the X of each point, and one in the Y.
	axes := make([]Point, len(rows))
	transform(axes, func(Point) Point { return jitter(random) })
	points := make([]Point, len(rows[0]))
	for range rounds {
		orthonormalise(axes)
		clear(points)
		for k, row := range rows {
			for v, x := range row {
				points[v] = Plus(points[v], Times(axes[k], x))
			}
		}
		clear(axes)
		for k, row := range rows {
			for v, x := range row {
				axes[k] = Plus(axes[k], Times(points[v], x))
			}
		}
	}
	return points
}

// centredSquares returns the squared distances, less the mean of each row and then of each column.
func (s pivots) centredSquares() [][]float64 {
	rows := make([][]float64, len(s.distances))
	columnMeans := make([]float64, len(s.distances[0]))
	for k, distances := range s.distances {
		rows[k] = make([]float64, len(distances))
		mean := 0.0
		for _, d := range distances {
			mean += d * d / float64(len(distances))
		}
		for v, d := range distances {
			rows[k][v] = mul(d, d) - mean
			columnMeans[v] += rows[k][v] / float64(len(rows))
		}
	}
	for _, row := range rows {
		for v := range row {
			row[v] -= columnMeans[v]
		}
	}
	return rows
}

// orthonormalise makes the vector of all X and the vector of all Y perpendicular and of length 1.
func orthonormalise(axes []Point) {
	const tiny = 1e-30
	xx, xy, yy := tiny, 0.0, tiny
	for _, a := range axes {
		xx, xy = xx+mul(a.X, a.X), xy+mul(a.X, a.Y)
	}
	for k, a := range axes {
		axes[k].Y -= mul(a.X, xy/xx)
		yy += mul(axes[k].Y, axes[k].Y)
	}
	transform(axes, func(a Point) Point { return Point{X: a.X / math.Sqrt(xx), Y: a.Y / math.Sqrt(yy)} })
}

// jitter returns a random point of the square from -1 to 1.
func jitter(random *rand.Rand) Point {
	coordinate := func() float64 { return float64(random.IntN(2001)-1000) / 1000 }
	return Point{X: coordinate(), Y: coordinate()}
}
