package editor

import (
	"context"
	"time"

	"github.com/hdroute/hdroute/internal/challenge"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

// markingTime is how long the solver may take over a shared task. A generated one takes a millisecond.
const markingTime = 10 * time.Second

// TaskName names a generated task by the words of its address. If Shared, the task is the body instead: a formula with
// its Z and Epsilon if Kind is "formula", and else a network.
type TaskName struct {
	Kind    string  `json:"kind"`
	Level   string  `json:"level,omitempty"`
	Number  string  `json:"number,omitempty"`
	Shared  bool    `json:"shared,omitempty"`
	Z       float64 `json:"z,omitempty"`
	Epsilon float64 `json:"epsilon,omitempty"`
}

type taskKey struct {
	name TaskName
	text string
}

type taskMemo = memo[taskKey, challenge.Task]

// TaskRequest is about one task. Each call reads the fields that it needs.
type TaskRequest struct {
	Task  TaskName           `json:"task"`
	View  challenge.TaskView `json:"view,omitzero"`
	Picks Picks              `json:"picks,omitzero"`
}

// TaskPicture is a challenge.Scene for the page.
type TaskPicture struct {
	SVG   string           `json:"svg"`
	Gauge *challenge.Gauge `json:"gauge,omitempty"`
}

// onTask makes a Call of a function that takes the task which the request names.
func onTask[Result any](f func(context.Context, challenge.Task, TaskRequest) (Result, error)) Call {
	return onText(func(s *Session, text string, request TaskRequest) (result Result, err error) {
		task, err := s.task.get(taskKey{request.Task, text}, func() (challenge.Task, error) { return s.setTask(request.Task, text) })
		if err != nil {
			return result, err
		}
		ctx, cancel := context.WithTimeout(context.Background(), markingTime)
		defer cancel()
		return f(ctx, task, request)
	})
}

func (s *Session) setTask(name TaskName, text string) (challenge.Task, error) {
	if !name.Shared {
		return challenge.Generate(name.Kind, name.Level, name.Number)
	}
	if name.Kind == "formula" {
		r, err := s.reduce(text, FormulaRequest{Z: name.Z, Epsilon: name.Epsilon})
		return challenge.OfFormula(r), err
	}
	file, err := s.Open(text)
	if err != nil {
		return nil, err
	}
	return challenge.OfNetwork(file.Network, file.Ends)
}

func briefTask(_ context.Context, task challenge.Task, _ TaskRequest) (challenge.Brief, error) {
	return task.Brief(), nil
}

func followTask(_ context.Context, task challenge.Task, request TaskRequest) (*solve.TriedFormula, error) {
	routed, ok := task.(challenge.Routed)
	if !ok {
		return nil, fault.Invalidf("this task is not answered by a route")
	}
	pick := network.NoNode
	if request.Picks.PickID != nil {
		pick = max(pick, *request.Picks.PickID)
	}
	return routed.Follow(request.Picks.Hops, pick), nil
}

func drawTask(ctx context.Context, task challenge.Task, request TaskRequest) (TaskPicture, error) {
	scene, err := task.Draw(ctx, request.View)
	if err != nil {
		return TaskPicture{}, err
	}
	return TaskPicture{string(scene.Figure.SVG()), scene.Gauge}, nil
}

func markTask(ctx context.Context, task challenge.Task, request TaskRequest) (*challenge.Marking, error) {
	return task.Mark(ctx, request.View.Attempt)
}

// taskText writes what the picture shows as a document's text.
func taskText(ctx context.Context, task challenge.Task, request TaskRequest) (string, error) {
	scene, err := task.Draw(ctx, request.View)
	switch {
	case err != nil:
		return "", err
	case scene.Formula != nil:
		return scene.Formula.String(), nil
	}
	return nativeText(scene.Network, scene.Ends)
}
