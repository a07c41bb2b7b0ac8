package layout

import (
	"math"
)

// Fold winds a long, flat drawing to and fro, until it has about the shape of a slide.
// It takes sines, so its last bits may differ between platforms.
func Fold(places []Point) []Point {
	const shortEnough, slide, innerRadius = 1400, 16.0 / 9, 90
	low, high := Bounds(places)
	length, radius := high.X-low.X, (high.Y-low.Y)/2+innerRadius
	// Lengths are measured on the inside of a turn, so that nothing is squeezed there.
	turn := math.Pi * innerRadius
	straight := func(rows float64) float64 { return (length - (rows-1)*turn) / rows }
	width := func(rows float64) float64 { return max(straight(rows)+min(rows-1, 2)*2*radius, slide*2*radius*rows) }
	rows := 1.0
	for length > shortEnough && width(rows+1) < width(rows) {
		rows++
	}
	run := straight(rows)
	for i, at := range places {
		along, aside := at.X-low.X, at.Y-(low.Y+high.Y)/2
		row := min(math.Floor(along/(run+turn)), rows-1)
		along -= row * (run + turn)
		backwards := math.Mod(row, 2) == 1
		if backwards {
			aside = -aside
		}
		angle := max(along-run, 0) / innerRadius
		x := min(along, run) + (radius-aside)*math.Sin(angle)
		if backwards {
			x = run - x
		}
		places[i] = Point{X: x, Y: (2*row+1)*radius - (radius-aside)*math.Cos(angle)}
	}
	return places
}
