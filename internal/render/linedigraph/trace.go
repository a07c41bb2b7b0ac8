// Package linedigraph shows the paper's algorithm at work on a network: the line digraph as a picture, and each step of the
// search as a picture and a sentence.
//
// The browser asks for the sentences and the server for one picture at a time. Each runs the search again, under the
// same fixed budget, so their steps agree.
package linedigraph

import (
	"context"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

// The budget is smaller than the solver's, since the search must run again for each picture. An iteration can touch
// every turn, so a large digraph gets fewer of them.
const (
	maxIterations = 250
	maxTurnVisits = 10_000_000
	maxGrowth     = 40_000
	maxCycles     = 10_000
)

// The steps are the digraph, the first tree and the first check, and then five for each iteration.
const (
	firstCheck        = 2
	stepsPerIteration = 5
)

// Subject is a network to search, whose line digraph may have up to MaxTurns turns. Zero means paper's default.
type Subject struct {
	Network  *network.Network
	Ends     network.Ends
	MaxTurns int
	// Upright asks for pictures of the digraph that run from top to bottom, as suits a phone.
	Upright bool
	// NearPath keeps the line digraph and the network, once they are too large to read, to the path's surroundings.
	// Without it they are whole up to render.MaxLinks. The steps are always drawn so.
	NearPath bool
	// Engine, if set, lays out the line digraph.
	Engine render.Layout
}

func (s Subject) turns() int64 { return paper.CountTurns(s.Network, s.Ends) }

// size is the number of the line digraph's turns or vertices, whichever is greater.
func (s Subject) size() int64 { return max(s.turns(), int64(len(s.Network.Links())+2)) }

// excerpted reports whether the line digraph and the network are drawn only around the path.
func (s Subject) excerpted() bool {
	return s.size() > render.MaxLinks || s.NearPath && s.size() > maxReadable
}

// Trace is a whole search in words.
type Trace struct {
	Steps []Step `json:"steps"`
	// Walks are the paths that step 1 checks, in order. There are none if there is no route.
	Walks  []Walk      `json:"walks"`
	Status algo.Status `json:"status"`
	// Best is the answer, or the best route seen by a search that was stopped.
	Best       Rated `json:"best"`
	Iterations int   `json:"iterations"`
	// Cycles is the number of cycles in the network, or a part of it if CyclesCapped.
	Cycles       int  `json:"cycles"`
	CyclesCapped bool `json:"cycles_capped"`
	// Expandable says that the line digraph is cut down by Subject.NearPath, and whole without it.
	Expandable bool `json:"expandable"`

	// Subject is what was searched.
	Subject Subject `json:"-"`
}

// Record runs the paper's algorithm, whose line digraph may have up to maxTurns turns. Zero means paper's default.
func Record(ctx context.Context, net *network.Network, ends network.Ends, maxTurns int) (*Trace, error) {
	subject := Subject{Network: net, Ends: ends, MaxTurns: maxTurns}
	trace, err := subject.Tell(ctx)
	if err == nil {
		trace.Subject = subject
	}
	return trace, err
}

// Step is one stage of the search. Steps count from 0.
type Step struct {
	Title    string `json:"title"`
	Sentence string `json:"sentence"`
	// Iteration is the number of iterations begun, and Walk the index of the walk in the picture, or -1.
	Iteration int `json:"iteration"`
	Walk      int `json:"walk"`

	stage paper.Stage
}

// Rated is a route or a walk with the capacity that the half-duplex formula gives it.
type Rated struct {
	Nodes    string  `json:"nodes"`
	Capacity float64 `json:"capacity"`
}

// Walk is a widest path of the line digraph, as seen in the network.
type Walk struct {
	Rated
	// Overrated says why a walk that passes a node twice is rated too well. It is empty for a simple route.
	Overrated string `json:"overrated"`
}

// round is one walk, and the iteration that takes its first cycle out of the digraph.
type round struct {
	path, toFix, replicas []paper.Vertex
	// vertices counts those of the digraph once the round's replicas are in it.
	vertices int
	// excerpt is what a picture of a large digraph shows of the round. The last round's is made when it is needed.
	excerpt *scene
}

// moment is what a picture needs of one step beyond its round.
type moment struct {
	Step
	parents []paper.Vertex
	values  []float64
	redo    []paper.Vertex
}

// recording is a finished search. Step 3 adds turns only at new vertices, so the last digraph and the removed turns
// give every earlier digraph.
type recording struct {
	Trace
	words
	Subject
	rounds  []round
	removed []paper.Turn // one an iteration
	now     moment

	// firstTree holds each vertex's parent in the first tree, which guides the choice of surroundings.
	firstTree []paper.Vertex
	// treeless is set for a picture of the digraph alone.
	treeless bool
}

// Tell runs the search and puts it into words.
func (s Subject) Tell(ctx context.Context) (*Trace, error) {
	r, err := s.record(ctx, 0, maxIterations)
	if err != nil {
		return nil, err
	}
	cycles, complete := paper.CountCycles(s.Network, maxCycles)
	r.Cycles, r.CyclesCapped = cycles, !complete
	r.Expandable = maxReadable < s.size() && s.size() <= render.MaxLinks
	return &r.Trace, nil
}

// iterationsFor returns enough iterations to finish the round that a step belongs to.
func iterationsFor(step int) int {
	if step < 0 {
		return maxIterations // The refusal says how many steps there are.
	}
	return step/stepsPerIteration + 1
}

// record runs the search for at most so many iterations, and keeps the tree as it is at one step.
func (s Subject) record(ctx context.Context, step, iterations int) (*recording, error) {
	r := &recording{Trace: Trace{Walks: []Walk{}}, Subject: s, words: words{net: s.Network}, rounds: make([]round, 1)}
	result, err := paper.Solve(ctx, s.Network, s.Ends, paper.Options{
		MaxTurns:      s.MaxTurns,
		MaxIterations: min(iterations, maxIterations, 1+int(maxTurnVisits/(s.turns()+1))),
		MaxGrowth:     maxGrowth,
		Trace: func(state *paper.State) {
			r.note(state)
			if len(r.Steps)-1 == step {
				r.keepTree(state)
			}
		},
	})
	switch {
	case err != nil:
		return nil, err
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case step < 0 || step >= len(r.Steps):
		return nil, fault.Invalidf("there is no step %d: on this network the steps go from 0 to %d", step, len(r.Steps)-1)
	}
	r.Status, r.Iterations, r.Best = result.Status, result.Work["iterations"], r.rate(result.Route)
	if last := &r.Steps[len(r.Steps)-1]; r.Status == algo.Stopped {
		last.Title, last.Sentence = "Stopped", stoppedSentence(r.Iterations, r.Best, result.UpperBound)
	}
	r.now.Step = r.Steps[step]
	return r, nil
}

func (r *recording) note(s *paper.State) {
	r.graph = s.Graph
	if s.Stage == paper.Repaired {
		r.rounds = append(r.rounds, round{})
	}
	current := &r.rounds[len(r.rounds)-1]
	current.vertices = s.Graph.Len()
	switch s.Stage {
	case paper.Grown:
		r.firstTree = parents(s)
	case paper.Checked:
		current.path = s.Path
		r.Walks = append(r.Walks, Walk{r.rate(s.Graph.Walk(s.Path)), r.overrated(s.Path)})
	case paper.Replicated:
		current.toFix, current.replicas = s.ToFix, s.Replicas
		r.removed = append(r.removed, lastTurn(s.ToFix))
		r.number(s.Replicas)
		current.excerpt = r.excerpt(len(r.rounds) - 1)
	}
	step := Step{Iteration: s.Iteration, Walk: len(r.rounds) - 1, stage: s.Stage}
	if s.Stage == paper.Built || s.Stage == paper.Grown && s.Tree.Value(s.Graph.Exit) == 0 {
		step.Walk = -1
	}
	step.Title, step.Sentence = r.describe(s)
	r.Steps = append(r.Steps, step)
}

func (r *recording) keepTree(s *paper.State) {
	r.now.redo, r.now.parents = s.Redo, parents(s)
	for v := range paper.Vertex(s.Graph.Len()) {
		r.now.values = append(r.now.values, s.Tree.Value(v))
	}
}

func parents(s *paper.State) []paper.Vertex {
	all := make([]paper.Vertex, s.Graph.Len())
	for v := range all {
		all[v] = s.Tree.Parent(paper.Vertex(v))
	}
	return all
}

// round returns the round to which the kept step belongs.
func (r *recording) round() int { return max(r.now.Walk, 0) }

func lastTurn(path []paper.Vertex) paper.Turn {
	return paper.Turn{From: path[len(path)-2], To: path[len(path)-1]}
}

// turnsOf returns the turns from each vertex of a path to the next.
func turnsOf(path []paper.Vertex) []paper.Turn {
	var turns []paper.Turn
	for end := 2; end <= len(path); end++ {
		turns = append(turns, lastTurn(path[:end]))
	}
	return turns
}
