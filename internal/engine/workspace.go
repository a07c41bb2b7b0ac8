package engine

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// Workspace serves an editor, which asks many questions about one .hdnet text. It remembers the last text that it parsed
// and the last network that it laid out. The zero value is ready to use, by one goroutine.
type Workspace struct {
	text   string
	file   *format.File
	errors []*fault.Error

	placedID string
	places   []network.Point
}

// Open parses a text, and fails with its first error.
func (w *Workspace) Open(text string) (*format.File, error) {
	if text != w.text || (w.file == nil && w.errors == nil) {
		w.file, w.errors = format.Reread(w.file, w.text, text)
		w.text = text
	}
	if len(w.errors) > 0 {
		return nil, w.errors[0]
	}
	return w.file, nil
}

// ReadResult has either errors or a reading.
type ReadResult struct {
	Errors  []*fault.Error `json:"errors,omitempty"`
	Reading *Reading       `json:"reading,omitempty"`
}

// Reading is what an editor shows of a network before it is solved.
type Reading struct {
	NodeCount   int        `json:"node_count"`
	LinkCount   int        `json:"link_count"`
	Source      *NamedNode `json:"source,omitempty"`
	Destination *NamedNode `json:"destination,omitempty"`
	// ProblemID changes whenever the answer could, and SketchID whenever the sketch could.
	ProblemID string `json:"problem_id"`
	SketchID  string `json:"sketch_id"`
	// Sketch is absent if the caller has it already, or if the network is TooLarge to draw whole.
	Sketch   *Sketch      `json:"sketch,omitempty"`
	TooLarge bool         `json:"too_large"`
	Reach    *SketchReach `json:"reach,omitempty"`
}

// SketchReach is what the source can reach. Nearest holds titles.
type SketchReach struct {
	Reach
	// Nodes lists every node reached, the source included, unless the network is too large to draw.
	Nodes []network.NodeID `json:"nodes"`
}

// Read describes a text. knownSketch is the SketchID of the sketch that the caller holds, if any.
func (w *Workspace) Read(text, knownSketch string) ReadResult {
	file, err := w.Open(text)
	if err != nil {
		return ReadResult{Errors: w.errors}
	}
	net, ends := file.Network, file.Ends
	reading := &Reading{NodeCount: len(net.Nodes()), LinkCount: len(net.Links()), TooLarge: tooLargeToSketch(net)}
	reading.ProblemID, reading.SketchID = fingerprints(file)
	if !reading.TooLarge && reading.SketchID != knownSketch {
		reading.Sketch = newSketch(net, w.place(net, reading.SketchID))
	}
	if ends.Destination != network.NoNode {
		reading.Destination = new(nameNode(net.Node(ends.Destination)))
	}
	if ends.Source != network.NoNode {
		reading.Source = new(nameNode(net.Node(ends.Source)))
		reached := algo.Reachable(net, ends.Source)
		reading.Reach = &SketchReach{Reach: summariseReach(net, reached, network.Node.Title), Nodes: []network.NodeID{}}
		if !reading.TooLarge {
			reading.Reach.Nodes = reached
		}
	}
	return ReadResult{Reading: reading}
}

func (w *Workspace) place(net *network.Network, sketchID string) []network.Point {
	if sketchID != w.placedID {
		w.placedID, w.places = sketchID, layout.Place(net)
	}
	return w.places
}

// Edit applies edits made on the canvas. Unless they only choose ends, it first writes down the places of the nodes that
// have none, because the automatic layout would otherwise move them.
func (w *Workspace) Edit(text string, edits []format.Edit) (string, error) {
	file, err := w.Open(text)
	if err != nil {
		return "", err
	}
	if !slices.ContainsFunc(edits, func(edit format.Edit) bool { return !edit.ChoosesEnd() }) {
		return format.ApplyEnds(file.Network, text, edits)
	}
	pins, err := w.pins(text)
	if err != nil {
		return "", err
	}
	return format.Apply(text, append(pins, edits...))
}

// Pin writes down the places of the nodes that have none, so that the picture no longer depends on the automatic layout.
func (w *Workspace) Pin(text string) (string, error) {
	pins, err := w.pins(text)
	if err != nil || len(pins) == 0 {
		return text, err
	}
	return format.Apply(text, pins)
}

func (w *Workspace) pins(text string) ([]format.Edit, error) {
	file, err := w.Open(text)
	if err != nil || tooLargeToSketch(file.Network) {
		return nil, err
	}
	_, sketchID := fingerprints(file)
	places := w.place(file.Network, sketchID)
	var pins []format.Edit
	for id, node := range file.Network.Nodes() {
		if node.Position == nil {
			pins = append(pins, format.Edit{Op: "move-node", Name: node.Name, At: &places[id]})
		}
	}
	return pins, nil
}

// Arrange gives every node a new place.
func (w *Workspace) Arrange(text string) (string, error) {
	file, err := w.Open(text)
	if err != nil {
		return "", err
	}
	if tooLargeToSketch(file.Network) {
		return "", fault.TooLargef("a network of more than %d nodes or %d links is not laid out whole", maxSketchNodes, maxSketchLinks)
	}
	var moves []format.Edit
	for id, place := range layout.Arrange(file.Network, file.Ends) {
		moves = append(moves, format.Edit{Op: "move-node", Name: file.Network.Nodes()[id].Name, At: &place})
	}
	return format.Apply(text, moves)
}
