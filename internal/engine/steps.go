package engine

import (
	"context"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/story"
)

// maxStepsTurns is the largest line digraph that a server draws. Steps without their pictures would be of little use.
const maxStepsTurns = 200_000

// narrow reports whether the picture is for a phone, where it should be no wider than it is high.
func (r PictureRequest) narrow() bool {
	const narrowWidth = 480
	return r.Width > 0 && r.Width < narrowWidth
}

// Steps runs the paper's algorithm between a file's own ends, and puts each step into words.
func Steps(ctx context.Context, file *format.File) (*story.Story, error) {
	ends, err := ChooseEnds(file, "", "")
	if err != nil {
		return nil, err
	}
	return story.Subject{Network: file.Network, Ends: ends, MaxTurns: maxStepsTurns}.Tell(ctx)
}

// storyFigure draws the views of the paper's algorithm.
func storyFigure(ctx context.Context, file *format.File, request PictureRequest) (*render.Figure, error) {
	ends, err := ChooseEnds(file, request.From, request.To)
	if err != nil {
		return nil, err
	}
	// The budget keeps the search short, and a picture of a search that was cut off would not match its sentence.
	ctx = context.WithoutCancel(ctx)
	subject := story.Subject{Network: file.Network, Ends: ends, MaxTurns: request.MaxLinks}
	subject.Upright = request.narrow()
	if subject.NearPath = request.Focus == FocusRoute; request.Focus != "" && !subject.NearPath {
		return nil, fault.Invalidf("cannot focus on %.40q: this view has only the focus %q", request.Focus, FocusRoute)
	}
	switch request.View {
	case ViewLine:
		return subject.LineFigure(ctx)
	case ViewWalk:
		return subject.WalkFigure(ctx, request.Step)
	default:
		return subject.StepFigure(ctx, request.Step)
	}
}
