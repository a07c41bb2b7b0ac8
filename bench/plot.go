package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/bench/workload"
)

// panel is one of the plot's two charts. Both share the logarithmic time axis, and have their own for links.
type panel struct {
	title                  string
	left                   float64
	fewestLinks, mostLinks float64
	ticks                  [4]int
}

// series is one line of a chart.
type series struct{ name, colour, dashes string }

var (
	meshPanel    = panel{"Radio meshes", 70, 500, 2e6, [...]int{1000, 10_000, 100_000, 1_000_000}}
	formulaPanel = panel{"Reduced SATLIB formulas", 510, 4500, 33_000, [...]int{5000, 10_000, 20_000, 30_000}}

	solverSeries   = series{"hdroute", "#0072B2", "none"}
	dijkstraSeries = series{"One Dijkstra", "#B87400", "7 4"}
	paperSeries    = series{"The paper's algorithm", "#CC3311", "2 4"}
	cadicalSeries  = series{"CaDiCaL", "#6A4FC9", "2 4"}
)

// The size of a chart in pixels, and its time axis in powers of ten.
const (
	chartWidth, chartTop, chartHeight = 330, 44, 320
	leastPower, mostPower             = -7, 2
)

// point sums up the queries of one size.
type point struct {
	panel   panel
	series  series
	links   float64
	seconds sample
}

type plot []point

func (p *plot) add(panel panel, series series, queries []workload.Query, seconds sample) {
	var links sample
	for _, q := range queries {
		links = append(links, float64(len(q.Net.Links())))
	}
	*p = append(*p, point{panel, series, links.median(), seconds})
}

func (p panel) x(links float64) float64 {
	return p.left + chartWidth*math.Log(links/p.fewestLinks)/math.Log(p.mostLinks/p.fewestLinks)
}

func y(seconds float64) float64 {
	return chartTop + chartHeight*(mostPower-max(leastPower, math.Log10(seconds)))/(mostPower-leastPower)
}

// drawing is SVG text.
type drawing struct{ strings.Builder }

func (d *drawing) printf(format string, args ...any) { fmt.Fprintf(d, format+"\n", args...) }

func (d *drawing) text(x, y float64, attributes, text string) {
	d.printf(`<text x="%.1f" y="%.1f" %s>%s</text>`, x, y, attributes, text)
}

func (p plot) svg() string {
	var d drawing
	d.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="900" height="440" viewBox="0 0 900 440" role="img"` +
		` font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#5B6675">`)
	d.printf(`<title>Time for one query against the number of links</title><rect width="900" height="440" fill="#FFFFFF"/>`)
	slices.SortStableFunc(p, func(a, b point) int { return cmp.Compare(a.links, b.links) })
	for _, panel := range []panel{meshPanel, formulaPanel} {
		d.axes(panel)
		for _, series := range []series{paperSeries, cadicalSeries, dijkstraSeries, solverSeries} {
			d.line(slices.DeleteFunc(slices.Clone(p), func(at point) bool { return at.panel != panel || at.series != series }))
		}
	}
	d.text(meshPanel.left, 428, "", "Processor time for one query. Dots are medians, and bands run from the fastest query to the slowest.")
	d.printf("</svg>")
	return d.String()
}

func (d *drawing) axes(p panel) {
	const bottom = chartTop + chartHeight
	d.text(p.left, 26, `font-size="15" font-weight="bold" fill="#1F2733"`, p.title)
	for power := leastPower; power <= mostPower; power++ {
		seconds := math.Pow10(power)
		d.printf(`<path d="M%.1f %.1fh%d" stroke="#E6EAF0"/>`, p.left, y(seconds), chartWidth)
		d.text(p.left-8, y(seconds)+4, `text-anchor="end"`, duration(seconds))
	}
	for _, links := range p.ticks {
		d.printf(`<path d="M%.1f %dv5" stroke="#8A94A3"/>`, p.x(float64(links)), bottom)
		d.text(p.x(float64(links)), bottom+19, `text-anchor="middle"`, number(links))
	}
	d.text(p.left+chartWidth/2, bottom+38, `text-anchor="middle"`, "links")
}

func (d *drawing) line(points []point) {
	if len(points) == 0 {
		return
	}
	last := points[len(points)-1]
	colour := last.series.colour
	var medians, band []string
	for _, at := range points {
		place := func(seconds float64) string { return fmt.Sprintf("%.1f,%.1f", at.panel.x(at.links), y(seconds)) }
		medians = append(medians, place(at.seconds.median()))
		band = slices.Concat([]string{place(slices.Min(at.seconds))}, band, []string{place(slices.Max(at.seconds))})
		d.printf(`<circle transform="translate(%s)" r="3.5" fill="%s"/>`, place(at.seconds.median()), colour)
	}
	d.printf(`<polygon points="%s" fill="%s" opacity="0.1"/>`, strings.Join(band, " "), colour)
	d.printf(`<polyline points="%s" fill="none" stroke="%s" stroke-width="2" stroke-dasharray="%s"/>`,
		strings.Join(medians, " "), colour, last.series.dashes)
	// The solver's line runs close to Dijkstra's, so their labels step apart.
	nudge := map[series]float64{solverSeries: -4, dijkstraSeries: 7}[last.series]
	d.text(last.panel.x(last.links)+9, y(last.seconds.median())+4+nudge, `font-weight="bold" fill="`+colour+`"`, last.series.name)
}
