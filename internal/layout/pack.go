package layout

import (
	"math"
	"slices"
)

// screenAspect is the width of the area to fill, divided by its height.
const screenAspect = 1.5

// segment is one level stretch of the lower edge of what has been packed. It reaches to the next one's X.
type segment = Point

// pack returns a top left corner for each rectangle, putting each in turn as high as it fits.
func pack(sizes []Point) []Point {
	area, width := 0.0, 0.0
	for _, size := range sizes {
		area, width = area+mul(size.X, size.Y), max(width, size.X)
	}
	width = max(width, math.Ceil(math.Sqrt(area*screenAspect)))
	// The last segment marks the right edge.
	skyline := []segment{{}, {X: width, Y: math.Inf(1)}}
	corners := make([]Point, len(sizes))
	for i, size := range sizes {
		first, end, top := highestFit(skyline, size.X)
		corners[i] = Point{X: skyline[first].X, Y: top}
		replacement := []segment{{X: corners[i].X, Y: top + size.Y}}
		if right := corners[i].X + size.X; right < skyline[end].X {
			replacement = append(replacement, segment{X: right, Y: skyline[end-1].Y})
		}
		skyline = slices.Replace(skyline, first, end, replacement...)
		skyline = slices.CompactFunc(skyline, func(a, b segment) bool { return a.Y == b.Y })
	}
	return corners
}

// highestFit returns the segments skyline[first:end] under which a width hangs highest, and how high that is.
func highestFit(skyline []segment, width float64) (first, end int, top float64) {
	top = math.Inf(1)
	for i, start := range skyline {
		j, y := i, 0.0
		for ; y < top && skyline[j].X < start.X+width; j++ {
			y = max(y, skyline[j].Y)
		}
		if y < top {
			first, end, top = i, j, y
		}
	}
	return first, end, top
}
