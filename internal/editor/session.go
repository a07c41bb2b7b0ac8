// Package editor is the state behind the browser's pages: the open document as it was last read, and the calls that read,
// edit, solve and draw it.
package editor

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
)

// Session serves one worker, which asks many questions about one text. It remembers the last thing of each kind that it
// worked out. The zero value is ready to use, by one goroutine.
type Session struct {
	text   string
	file   *format.File
	errors []*fault.Error

	places       memo[string, []network.Point]
	trace        memo[string, *linedigraph.Trace]
	formula      memo[string, *formula.Formula]
	reduction    memo[reductionKey, *reduction.Reduction]
	task         taskMemo
	formulaTrial memo[formulaTrialKey, *solve.FormulaTrial]
}

// Open parses a text, and fails with its first error.
func (s *Session) Open(text string) (*format.File, error) {
	if text != s.text || (s.file == nil && s.errors == nil) {
		s.file, s.errors = format.Reread(s.file, s.text, text)
		s.text = text
	}
	if len(s.errors) > 0 {
		return nil, s.errors[0]
	}
	return s.file, nil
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
	// ProblemID changes whenever the answer could, and DrawingID whenever the drawing could.
	ProblemID string `json:"problem_id"`
	DrawingID string `json:"drawing_id"`
	// Drawing is absent if the caller has it already, or if the network is TooLarge to draw whole.
	Drawing  *Drawing `json:"drawing,omitempty"`
	TooLarge bool     `json:"too_large"`
	Reach    *Reach   `json:"reach,omitempty"`
	Doubts   []Doubt  `json:"doubts,omitempty"`
	// RateUnit is the unit of a number that is typed without one, if the capacities are rates in a known unit.
	RateUnit string `json:"rate_unit,omitempty"`
}

// Reach is what the source can reach.
type Reach struct {
	// Count leaves out the source itself.
	Count    int    `json:"count"`
	Sentence string `json:"sentence"`
	// Nodes lists every node reached, the source included, unless the network is too large to draw.
	Nodes []network.NodeID `json:"nodes"`
}

// Read describes a text. knownDrawing is the DrawingID of the drawing that the caller holds, if any.
func (s *Session) Read(text, knownDrawing string) ReadResult {
	file, err := s.Open(text)
	if err != nil {
		var result ReadResult
		for _, problem := range s.errors {
			result.Errors = append(result.Errors, problem.ForForm())
		}
		return result
	}
	return ReadResult{Reading: s.describe(file, knownDrawing)}
}

func (s *Session) describe(file *format.File, knownDrawing string) *Reading {
	net, ends := file.Network, file.Ends
	reading := &Reading{NodeCount: len(net.Nodes()), LinkCount: len(net.Links()), TooLarge: tooLargeToDraw(net)}
	reading.ProblemID, reading.DrawingID = fingerprints(file)
	reading.Doubts = newDoubts(file.Summary.Guesses)
	if measure := net.Measure(); measure.Unit != "" {
		reading.RateUnit = hdnet.RateUnit(measure).String()
	}
	if !reading.TooLarge && reading.DrawingID != knownDrawing {
		reading.Drawing = newDrawing(net, s.place(file, reading.DrawingID))
	}
	if ends.Destination != network.NoNode {
		reading.Destination = new(nameNode(net.Node(ends.Destination)))
	}
	if ends.Source != network.NoNode {
		reading.Source = new(nameNode(net.Node(ends.Source)))
		reached := algo.Reachable(net, ends.Source)
		sentence := solve.NewReach(net, reached, network.Node.Title).Sentence(reading.Source.Title)
		reading.Reach = &Reach{Count: len(reached) - 1, Sentence: sentence, Nodes: []network.NodeID{}}
		if !reading.TooLarge {
			reading.Reach.Nodes = reached
		}
	}
	return reading
}

// Edit applies edits made on the canvas. Unless they only choose ends or confirm guesses, it first writes down the places
// of the nodes that have none, because the automatic layout would otherwise move them.
func (s *Session) Edit(text string, edits []hdnet.Edit) (string, error) {
	file, err := s.Open(text)
	if err != nil {
		return "", err
	}
	if !slices.ContainsFunc(edits, func(edit hdnet.Edit) bool { return !edit.ChoosesEnd() }) {
		return hdnet.ApplyEnds(file.Network, text, edits)
	}
	if !slices.ContainsFunc(edits, func(edit hdnet.Edit) bool { return edit.Op != hdnet.ConfirmGuess }) {
		return hdnet.Apply(text, edits)
	}
	pins, err := s.pins(text)
	if err != nil {
		return "", err
	}
	return hdnet.Apply(text, append(pins, edits...))
}

// Pin writes down the places of the nodes that have none, so that the picture no longer depends on the automatic layout.
func (s *Session) Pin(text string) (string, error) {
	pins, err := s.pins(text)
	if err != nil || len(pins) == 0 {
		return text, err
	}
	return hdnet.Apply(text, pins)
}

func (s *Session) pins(text string) ([]hdnet.Edit, error) {
	file, err := s.Open(text)
	if err != nil || tooLargeToDraw(file.Network) {
		return nil, err
	}
	_, drawingID := fingerprints(file)
	places, enlarged := s.place(file, drawingID), withinOneNode(file.Network)
	var pins []hdnet.Edit
	for id, node := range file.Network.Nodes() {
		if node.Position == nil || enlarged {
			pins = append(pins, hdnet.Edit{Op: hdnet.MoveNode, Name: node.Name, At: &places[id]})
		}
	}
	return pins, nil
}

// Arrange gives every node a new place.
func (s *Session) Arrange(text string) (string, error) {
	file, err := s.Open(text)
	if err != nil {
		return "", err
	}
	if tooLargeToDraw(file.Network) {
		return "", fault.TooLargef("a network of more than %d nodes or %d links is not laid out whole", maxDrawnNodes, maxDrawnLinks)
	}
	var moves []hdnet.Edit
	for id, place := range layout.Arrange(file.Network, file.Ends) {
		moves = append(moves, hdnet.Edit{Op: hdnet.MoveNode, Name: file.Network.Nodes()[id].Name, At: &place})
	}
	return hdnet.Apply(text, moves)
}
