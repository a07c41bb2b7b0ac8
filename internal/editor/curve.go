package editor

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/internal/solve"
)

// LinkFacts is what the dial shows of its link. Capacity is 0 if the network has no such link.
type LinkFacts struct {
	Title    string  `json:"title"`
	Capacity float64 `json:"capacity"`
	Label    string  `json:"label"`
	TwoWay   bool    `json:"two_way"`
}

func describeLink(file *format.File, link LinkRef) (LinkFacts, error) {
	net, id := file.Network, link.find(file.Network)
	if id == network.NoLink {
		return LinkFacts{}, nil
	}
	capacity := net.Link(id).Capacity
	return LinkFacts{titled(net).Link(id), capacity, net.Measure().Label(capacity), net.Twin(id) != network.NoLink}, nil
}

// CurveRequest asks for the best capacity while a link's goes from Low to High.
type CurveRequest struct {
	Link LinkRef `json:"link"`
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// CurvePlot is a planning.Curve, ready to draw with the link's capacity on a logarithmic axis.
type CurvePlot struct {
	Stretches []CurveStretch `json:"stretches"`
	Proven    bool           `json:"proven"`
	// The last of YTicks is the top of the plot.
	XTicks []Tick `json:"x_ticks"`
	YTicks []Tick `json:"y_ticks"`
}

// CurveStretch is the part of a curve where one route is the best. It starts at the capacity in From.
type CurveStretch struct {
	From     string       `json:"from"`
	Title    string       `json:"title"`
	UsesLink bool         `json:"uses_link"`
	Route    RouteRef     `json:"route"`
	Points   [][2]float64 `json:"points"`
}

// Tick is a labelled place on an axis.
type Tick struct {
	At    float64 `json:"at"`
	Label string  `json:"label"`
}

// curveTime ends the search on a hard network, where nobody has asked for more than a slider.
const curveTime = 3 * time.Second

func plotCurve(file *format.File, request CurveRequest) (*CurvePlot, error) {
	net, low, high := file.Network, request.Low, request.High
	ends, err := solve.ChooseEnds(net, file.Ends, "", "")
	if err != nil {
		return nil, err
	}
	link := request.Link.find(net)
	if link == network.NoLink || cmp.Or(network.CheckCapacity(low), network.CheckCapacity(high)) != nil || low >= high {
		return nil, fault.Invalidf("there is no link from %q to %q to plot from %v to %v", request.Link.From, request.Link.To, low, high)
	}
	ctx, stop := context.WithTimeout(context.Background(), curveTime)
	defer stop()
	curve := planning.CapacityCurve(ctx, net, ends, link, low, high)

	measure := net.Measure()
	plot := &CurvePlot{Stretches: []CurveStretch{}, Proven: curve.Proven, XTicks: decadeTicks(measure, low, high), YTicks: evenTicks(measure, curve.At(high))}
	for _, s := range curve.Stretches {
		plot.Stretches = append(plot.Stretches, CurveStretch{
			From: measure.Label(s.From), Title: routes.Routing{Network: net}.InWords(s.Route, 4), UsesLink: s.UsesLink(), Route: newRouteRef(net, s.Route), Points: pointsOf(s),
		})
	}
	return plot, nil
}

// pointsOf returns a stretch's corners, and enough points on its rise for that to look smooth.
func pointsOf(s planning.Stretch) (points [][2]float64) {
	const onRise = 32
	capacities := []float64{s.From, s.To}
	if knee := min(s.Knee(), s.To); knee > s.From {
		for i := 1.0; i <= onRise; i++ {
			capacities = append(capacities, min(knee, s.From*math.Pow(knee/s.From, i/onRise)))
		}
		slices.Sort(capacities)
	}
	for _, capacity := range capacities {
		points = append(points, [2]float64{capacity, s.At(capacity)})
	}
	return points
}

// decadeTicks returns up to about five round capacities in a range, evenly spread on a logarithmic axis.
func decadeTicks(measure network.Measure, low, high float64) []Tick {
	decades, leads, ticks := math.Log10(high/low), []float64{1}, []Tick{}
	if decades < 2.5 {
		leads = []float64{1, 3}
	}
	for exponent := int(math.Floor(math.Log10(low))); math.Pow10(exponent) <= high; exponent += 1 + int(decades/5) {
		for _, lead := range leads {
			if at := lead * math.Pow10(exponent); at >= low && at <= high {
				ticks = append(ticks, Tick{at, measure.Label(at)})
			}
		}
	}
	return ticks
}

// evenTicks returns two to four round capacities above zero, of which the last is at least top.
func evenTicks(measure network.Measure, top float64) []Tick {
	ticks := []Tick{}
	if top == 0 {
		return ticks
	}
	step := math.Pow10(int(math.Floor(math.Log10(top / 4))))
	for _, lead := range []float64{1, 2, 5, 10} {
		if 4*lead*step >= top {
			step *= lead
			break
		}
	}
	for at := step; at-step < top*(1-1e-9); at += step {
		ticks = append(ticks, Tick{at, measure.Label(at)})
	}
	return ticks
}
