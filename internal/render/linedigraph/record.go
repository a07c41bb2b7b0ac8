package linedigraph

import (
	"cmp"
	"context"
	"fmt"
	"sync"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

// The budget is smaller than the solver's, since every step is kept. An iteration can touch every turn, so a large digraph
// gets fewer of them. Links hold the numbers of steps, so the budget must not shrink.
const (
	maxIterations = 250
	maxTurnVisits = 10_000_000
	maxGrowth     = 40_000
	maxCycles     = 10_000
)

// recording is what the pictures need of a search. Step 3 adds turns only at new vertices, so the last digraph and the
// removed turns give every earlier digraph. Of the trees it keeps only the few vertices that pictures show.
type recording struct {
	namer
	ends network.Ends
	// size is the number of the first digraph's turns or vertices, whichever is greater.
	size    int
	rounds  []round
	removed []paper.Turn // one an iteration
	// firstTree holds each vertex's parent in the first tree, which guides the choice of surroundings.
	firstTree []paper.Vertex
	// growth is how the first tree grew, as far as the pictures show it.
	growth []settling
	// firstPart is what a picture of a large digraph shows of it before any iteration.
	firstPart *part
	// cells gives, for wide and for upright pictures, where each round's part has its vertices.
	cells map[bool]func() [][]network.Point
	// widestName is the width of a vertex that bears the longest name twice. None exceeds it by more than a few primes.
	widestName float64
}

// round is one walk, and the iteration that takes its first cycle out of the digraph.
type round struct {
	path, toFix, replicas []paper.Vertex
	// part is what a picture of a large digraph shows of the round.
	part *part
	// tree holds the vertices of that part, or all of a small digraph, as they are until the tree is pruned.
	tree map[paper.Vertex]treeEntry
}

type treeEntry struct {
	parent paper.Vertex
	value  float64
	// redone is set if the round before had to redo the vertex, and redo if this one has to.
	redone, redo bool
}

// Record runs the paper's algorithm, whose line digraph may have up to maxTurns turns. Zero means paper's default.
func Record(ctx context.Context, net *network.Network, ends network.Ends, maxTurns int) (*Trace, error) {
	t, err := RecordUpTo(ctx, net, ends, maxTurns, -1)
	if err != nil {
		return nil, err
	}
	cycles, complete := paper.CountCycles(net, maxCycles)
	t.Cycles, t.CyclesCapped = cycles, !complete
	// A round's cells depend on all rounds before it, so a jump to a late step must find them ready.
	for _, cells := range t.recorded.cells {
		if !t.recorded.small() {
			cells()
		}
	}
	return t, nil
}

// RecordUpTo is Record for a caller that wants the pictures of one step. It ends the search soon after that step, unless
// the step is negative, and counts no cycles.
func RecordUpTo(ctx context.Context, net *network.Network, ends network.Ends, maxTurns, step int) (*Trace, error) {
	turns := paper.CountTurns(net, ends)
	iterations := min(maxIterations, 1+int(maxTurnVisits/(turns+1)))
	// A small digraph's pictures keep room for every replica to come.
	if step >= 0 && turns > maxLayered {
		iterations = min(iterations, step/stepsPerIteration+1)
	}
	r := &recording{namer: namer{net: net, copies: map[paper.Vertex]int{}}, ends: ends, rounds: make([]round, 1)}
	t := &Trace{Walks: []Walk{}, recorded: r}
	var last *paper.State
	var redone []paper.Vertex
	result, err := paper.Solve(ctx, net, ends, paper.Options{
		Settled:  r.noteSettled,
		MaxTurns: maxTurns, MaxIterations: iterations, MaxGrowth: maxGrowth,
		Trace: func(s *paper.State) {
			r.note(s, redone)
			t.addStep(s)
			if last = s; s.Stage == paper.Pruned {
				redone = s.Redo
			}
		},
	})
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	r.keepRound(last, redone)
	if r.firstPart == nil {
		r.firstPart = r.rounds[0].part
	}
	r.cells = map[bool]func() [][]network.Point{}
	for _, upright := range []bool{false, true} {
		r.cells[upright] = sync.OnceValue(func() [][]network.Point { return r.placeRounds(upright) })
	}
	for id := range network.NodeID(len(net.Nodes())) {
		r.widestName = max(r.widestName, replicaWidth(r.node(id)+"→"+r.node(id)))
	}
	for link := range network.LinkID(len(net.Links())) {
		if net.HasParallel(link) {
			r.widestName = max(r.widestName, replicaWidth(r.vertex(paper.Vertex(link))))
		}
	}
	t.Growth = r.keepGrowth()

	t.Status, t.Iterations, t.Best = result.Status, result.Work["iterations"], r.rate(result.Route)
	t.Expandable = maxReadable < r.size && r.size <= render.MaxLinks
	for i, step := range t.Steps {
		if step.Iteration > 0 {
			t.Steps[i].Progress = fmt.Sprintf("iteration %d of %d", step.Iteration, t.Iterations)
		}
	}
	switch end := &t.Steps[len(t.Steps)-1]; t.Status {
	case algo.Optimal:
		end.Line = LineDone
	case algo.Stopped:
		end.Title, end.Sentence = "Stopped", r.stoppedSentence(t.Iterations, t.Best, result.UpperBound)
	}
	return t, nil
}

// note keeps what a stage adds. The vertices that the last iteration had to redo come with it.
func (r *recording) note(s *paper.State, redone []paper.Vertex) {
	now := &r.rounds[len(r.rounds)-1]
	switch s.Stage {
	case paper.Built:
		r.graph, r.size = s.Graph, max(s.Graph.Turns(), s.Graph.Len())
	case paper.Grown:
		for v := range paper.Vertex(s.Graph.Len()) {
			r.firstTree = append(r.firstTree, s.Tree.Parent(v))
		}
	case paper.Checked:
		if now.path = s.Path; r.firstPart == nil {
			r.firstPart = r.excerpt()
		}
	case paper.Replicated:
		now.toFix, now.replicas = s.ToFix, s.Replicas
		r.removed = append(r.removed, lastTurn(s.ToFix))
		r.number(s.Replicas)
		r.keepRound(s, redone)
	case paper.Pruned:
		now.change(s.Redo, func(e *treeEntry) { e.redo = true })
	case paper.Repaired:
		r.rounds = append(r.rounds, round{})
	}
}

// keepRound chooses the latest round's part, and copies its share of the tree.
func (r *recording) keepRound(s *paper.State, redone []paper.Vertex) {
	now := &r.rounds[len(r.rounds)-1]
	now.part, now.tree = r.excerpt(), map[paper.Vertex]treeEntry{}
	shown := now.part
	if r.small() {
		shown = r.everything(s.Graph.Len(), nil)
	}
	for _, v := range shown.vertices {
		now.tree[v] = treeEntry{parent: s.Tree.Parent(v), value: s.Tree.Value(v)}
	}
	now.change(redone, func(e *treeEntry) { e.redone = true })
}

// change applies to those of the vertices that the round keeps.
func (r *round) change(vertices []paper.Vertex, apply func(*treeEntry)) {
	for _, v := range vertices {
		if entry, kept := r.tree[v]; kept {
			apply(&entry)
			r.tree[v] = entry
		}
	}
}

// small reports whether all that the digraph has held so far fits one layered picture.
func (r *recording) small() bool {
	return max(r.graph.Turns()+len(r.removed), r.graph.Len()) <= maxLayered
}

func (t *Trace) addStep(s *paper.State) {
	r := t.recorded
	step := Step{Line: lineOfStage[s.Stage], Iteration: s.Iteration, Walk: len(r.rounds) - 1, stage: s.Stage, vertices: s.Graph.Len()}
	if s.Stage == paper.Built || s.Stage == paper.Grown && s.Tree.Value(s.Graph.Exit) == 0 {
		step.Walk = -1
	}
	if s.Stage == paper.Checked {
		t.Walks = append(t.Walks, Walk{r.rate(s.Graph.Walk(s.Path)), r.overrated(s.Path)})
	}
	step.Title, step.Sentence = r.describe(s)
	t.Steps = append(t.Steps, step)
}
