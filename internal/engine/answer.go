package engine

import (
	"context"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

// Answer is a report with all that the playground shows beside it.
type Answer struct {
	Report *Report `json:"report"`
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
	var query Query
	if progress != nil {
		start := time.Now()
		query.Progress = func(report *Report) {
			if time.Since(start) >= quietTime {
				progress(newAnswer(file.Network, report))
			}
		}
	}
	report, err := Solve(ctx, file, query)
	if err != nil {
		return nil, err
	}
	return newAnswer(file.Network, report), nil
}

// scheduleWidth is that of the playground's answer pane, in pixels.
const scheduleWidth = 340

func newAnswer(net *network.Network, report *Report) *Answer {
	answer := &Answer{Report: report}
	if report.best != nil {
		answer.Routes = &Routes{detail(net, report.best), detail(net, report.widest), detail(net, report.fewest)}
		answer.Schedule = string(render.Routing{Network: net, Best: report.best}.Schedule(scheduleWidth))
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

// NewPreview reads and solves a .hdnet text. It returns nil if the text has errors or ctx ends before the proof: the
// browser then does the work itself.
func NewPreview(ctx context.Context, text string) *Preview {
	var workspace Workspace
	file, err := workspace.Open(text)
	if err != nil {
		return nil
	}
	preview := &Preview{Reading: workspace.Read(text, "").Reading}
	if file.Ends.Chosen() {
		if preview.Answer, err = Explain(ctx, file, nil); err != nil || preview.Answer.Report.Status == algo.Stopped {
			return nil
		}
	}
	return preview
}
