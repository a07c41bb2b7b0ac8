// Package challenge sets tasks and marks the attempts at them.
//
// A generated task is a pure function of its kind, level and number, on every platform and in every release, because a
// link gives a whole class the same one. So the generators count in whole numbers and call no solver, whose ties might
// one day break otherwise. Marking is the solver's.
package challenge

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/solve"
)

// Task is one question. It may remember what it has solved, so it is for one goroutine.
type Task interface {
	Brief() Brief
	// Draw shows an attempt. It gives the answer away only if the view is Revealed.
	Draw(ctx context.Context, view TaskView) (*Scene, error)
	// Mark judges an attempt. If ctx ends before the solver has a proof, the words say so.
	Mark(ctx context.Context, attempt Attempt) (*Marking, error)
}

// Routed is a Task that is answered by picking a route.
type Routed interface {
	Task
	// Follow is solve.Trial.Judge, without a word about the best route. Only a formula's task fills in more than Tried.
	Follow(hops []solve.Hop, pick network.NodeID) *solve.TriedFormula
}

// Brief says what a task asks, and by which controls it is answered: dials, choices, or else a picked route.
type Brief struct {
	Title string `json:"title"`
	Goal  string `json:"goal"`
	// Rules are what one must know to work it out.
	Rules []string `json:"rules"`
	// Clauses are those of a formula, typeset.
	Clauses []string `json:"clauses,omitempty"`
	// Impossible, unless empty, labels the answer that no route will do.
	Impossible string `json:"impossible,omitempty"`
	// Local says that the picture shows only where the route stands, and so changes with each pick.
	Local bool `json:"local,omitempty"`
	// Dials are the links whose capacities can be set, each to one of the Notches.
	Dials   []TaskDial `json:"dials,omitempty"`
	Notches []float64  `json:"notches,omitempty"`
	// Choices are the upgrades on offer.
	Choices []TaskChoice `json:"choices,omitempty"`
}

// TaskChoice is a link or a relay, with its key in the picture.
type TaskChoice struct {
	Label string `json:"label"`
	Key   string `json:"key"`
	Relay bool   `json:"relay,omitempty"`
}

// TaskDial is a link with the capacity at which it starts.
type TaskDial struct {
	TaskChoice
	Start float64 `json:"start"`
}

// Attempt is an answer, in the fields that the Brief calls for.
type Attempt struct {
	Hops       []solve.Hop `json:"hops,omitempty"`
	Impossible bool        `json:"impossible,omitempty"`
	Capacities []float64   `json:"capacities,omitempty"`
	// Choice is an index into Brief.Choices.
	Choice *int `json:"choice,omitempty"`
}

// TaskView says what to draw.
type TaskView struct {
	Attempt  Attempt `json:"attempt"`
	Revealed bool    `json:"revealed,omitempty"`
	// Narrow asks for a phone's shape.
	Narrow bool `json:"narrow,omitempty"`
}

// Scene is a task as an attempt leaves it: a figure, and the network or the formula in it.
type Scene struct {
	Figure  *render.Figure
	Gauge   *Gauge
	Network *network.Network
	Ends    network.Ends
	Formula *formula.Formula
}

// Grade says how an attempt fared.
type Grade string

// An Ungraded attempt is unfinished, or beyond what the solver could settle in time. It does not count as a try.
const (
	Right    Grade = "right"
	Wrong    Grade = "wrong"
	Ungraded Grade = "ungraded"
)

// Marking is a grade with its reason, and the help that the page hands out step by step.
type Marking struct {
	Grade    Grade  `json:"grade"`
	Reason   string `json:"reason"`
	Hint     string `json:"hint"`
	Solution string `json:"solution"`
	// Lesson says what there was to learn, once the task is solved or given up.
	Lesson string `json:"lesson,omitempty"`
	// Answer is the Solution as an attempt.
	Answer Attempt `json:"answer"`
}

// Levels is the number of levels of each kind, and MaxNumber that of tasks in each level.
const (
	Levels    = 3
	MaxNumber = 999_999_999
)

// Generate makes a task from the words of its address.
func Generate(kind, level, number string) (Task, error) {
	k := slices.IndexFunc(Kinds, func(k Kind) bool { return k.Name == kind })
	if k < 0 {
		return nil, fault.Invalidf("there is no kind of challenge called %.40q", kind)
	}
	l, err := strconv.Atoi(level)
	if err != nil || l < 1 || l > Levels {
		return nil, fault.Invalidf("the level must be 1, 2 or 3, not %.40q", level)
	}
	n, err := strconv.Atoi(number)
	if err != nil || n < 1 || n > MaxNumber {
		return nil, fault.Invalidf("the task must be a whole number from 1 to 999999999, not %.40q", number)
	}
	return Kinds[k].generate(rand.New(rand.NewPCG(uint64(n), uint64(Levels*k+l))), l-1), nil
}
