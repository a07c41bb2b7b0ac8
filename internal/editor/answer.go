package editor

import (
	"context"
	"time"

	"github.com/hdroute/hdroute"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/reporting"
	"github.com/hdroute/hdroute/internal/solve"
)

// Answer is a result as the playground shows it.
type Answer struct {
	Report *hdroute.Report `json:"report"`
	// Routes and Schedule are absent when there is no route.
	Routes *Routes `json:"routes,omitempty"`
	// Schedule is the timeline, as SVG.
	Schedule string `json:"schedule,omitempty"`
}

// Routes are the three that the playground compares.
type Routes struct {
	Best   RouteDetail `json:"best"`
	Widest RouteDetail `json:"widest"`
	Fewest RouteDetail `json:"fewest"`
}

// RouteDetail has every number along a route.
type RouteDetail struct {
	Nodes []NamedNode `json:"nodes"`
	// Links[i] is the capacity from Nodes[i] to Nodes[i+1], and Relays[i] is what Nodes[i+1] can carry.
	Links  []float64 `json:"links"`
	Relays []float64 `json:"relays"`
	// Bottleneck is an index into Relays, or -1 for a direct link.
	Bottleneck int     `json:"bottleneck"`
	Capacity   float64 `json:"capacity"`
	FDCapacity float64 `json:"fd_capacity"`
}

// quietTime is how long a search goes without a word. Most end sooner, and drawing a schedule would only hold them up.
const quietTime = 50 * time.Millisecond

// Explain solves a file between its own ends with the exact solver. progress may be nil.
func Explain(ctx context.Context, file *format.File, progress func(*Answer)) (*Answer, error) {
	query := solve.Query{Compare: true}
	if progress != nil {
		start := time.Now()
		query.Progress = func(result *solve.Result) {
			if time.Since(start) >= quietTime {
				progress(newAnswer(file, result))
			}
		}
	}
	ends, err := solve.ChooseEnds(file.Network, file.Ends, "", "")
	if err != nil {
		return nil, err
	}
	result, err := solve.Network(ctx, file.Network, ends, query)
	if err != nil {
		return nil, err
	}
	return newAnswer(file, result), nil
}

// scheduleWidth is that of the playground's answer pane, in pixels.
const scheduleWidth = 340

func newAnswer(file *format.File, result *solve.Result) *Answer {
	net, answer := result.Network, &Answer{Report: reporting.New(file, result).(*hdroute.Report)}
	if schedule, err := picture.OfResult(result, picture.Options{View: picture.ViewSchedule, Width: scheduleWidth}); err == nil {
		answer.Routes = &Routes{detail(net, result.Route), detail(net, result.Widest), detail(net, result.Fewest)}
		answer.Schedule = string(schedule.SVG())
	}
	return answer
}

func detail(net *network.Network, route network.Route) RouteDetail {
	d := RouteDetail{
		Relays:     []float64{},
		Bottleneck: algo.Bottleneck(net, route),
		Capacity:   algo.Capacity(net, route),
		FDCapacity: algo.FDCapacity(net, route),
	}
	for _, id := range net.NodesOf(route) {
		d.Nodes = append(d.Nodes, nameNode(net.Node(id)))
	}
	for i, id := range route {
		d.Links = append(d.Links, net.Link(id).Capacity)
		if i > 0 {
			d.Relays = append(d.Relays, algo.TurnCapacity(d.Links[i-1], d.Links[i]))
		}
	}
	return d
}

// Preview is what the playground would work out first. The server sends it with the page, so that the answer is on screen
// before the WebAssembly has loaded.
type Preview struct {
	Reading *Reading `json:"reading"`
	Answer  *Answer  `json:"answer,omitempty"`
}

// NewPreview describes a network and its result, which is nil if it has no ends.
func NewPreview(file *format.File, result *solve.Result) *Preview {
	preview := &Preview{Reading: new(Session).describe(file, "")}
	if result != nil {
		preview.Answer = newAnswer(file, result)
	}
	return preview
}
