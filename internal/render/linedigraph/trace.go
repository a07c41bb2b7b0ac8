// Package linedigraph shows the paper's algorithm at work on a network: the line digraph as a picture, and each step of the
// search as a picture and a sentence.
//
// Record runs the search once. Any step's figure is then a pure function of the Trace, which is safe for concurrent use.
package linedigraph

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/paper"
)

// The steps are the digraph, the first tree and the first check, and then five for each iteration.
const (
	firstTree         = 1
	firstCheck        = 2
	stepsPerIteration = 5
)

// Trace is a whole search: in words, and with what its pictures need.
type Trace struct {
	Steps []Step `json:"steps"`
	// Growth spells out the first tree, step 1, with a step for each vertex that the picture shows.
	Growth []Step `json:"growth"`
	// Walks are the paths that step 1 checks, in order. There are none if there is no route.
	Walks  []Walk      `json:"walks"`
	Status algo.Status `json:"status"`
	// Best is the answer, or the best route seen by a search that was stopped.
	Best       Rated `json:"best"`
	Iterations int   `json:"iterations"`
	// Cycles is the number of cycles in the network, or a part of it if CyclesCapped.
	Cycles       int  `json:"cycles"`
	CyclesCapped bool `json:"cycles_capped"`
	// Expandable says that the line digraph is cut down by View.NearPath, and whole without it.
	Expandable bool `json:"expandable"`

	recorded *recording
}

// Line is a line of the algorithm's outline.
type Line string

// The lines, in order. LineCheck to LineRepair are the paper's steps 1 to 4.
const (
	LineBuild  Line = "build"
	LineGrow   Line = "grow"
	LineCheck  Line = "check"
	LinePick   Line = "pick"
	LineCut    Line = "cut"
	LineRepair Line = "repair"
	LineDone   Line = "done"
)

var lineOfStage = map[paper.Stage]Line{
	paper.Built: LineBuild, paper.Grown: LineGrow, paper.Checked: LineCheck, paper.Picked: LinePick,
	paper.Replicated: LineCut, paper.Pruned: LineRepair, paper.Repaired: LineRepair,
}

// Step is one stage of the search. Steps count from 0.
type Step struct {
	Title    string `json:"title"`
	Sentence string `json:"sentence"`
	Line     Line   `json:"line"`
	// Progress is "iteration 2 of 6" or "vertex 3 of 12", or empty.
	Progress string `json:"progress"`
	// Iteration is the number of iterations begun, and Walk the index of the walk in the picture, or -1.
	Iteration int `json:"iteration"`
	Walk      int `json:"walk"`

	stage paper.Stage
	// vertices counts those of the digraph at this step.
	vertices int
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
