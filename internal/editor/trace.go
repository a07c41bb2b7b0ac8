package editor

import (
	"context"

	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
)

// maxTurns limits the line digraph that the browser builds.
const maxTurns = 200_000

// record runs the paper's algorithm once for a text. Its sentences and every step's picture come from that run.
func (s *Session) record(text string) (*linedigraph.Trace, error) {
	return s.trace.get(text, func() (*linedigraph.Trace, error) {
		file, err := s.Open(text)
		if err != nil {
			return nil, err
		}
		ends, err := solve.ChooseEnds(file.Network, file.Ends, "", "")
		if err != nil {
			return nil, err
		}
		return linedigraph.Record(context.Background(), file.Network, ends, maxTurns)
	})
}

// WordedTrace is a trace with the capacities of its best route and of each walk as text.
type WordedTrace struct {
	Trace          *linedigraph.Trace `json:"trace"`
	BestCapacity   string             `json:"best_capacity"`
	WalkCapacities []string           `json:"walk_capacities"`
}

func (s *Session) wordedTrace(text string, _ none) (WordedTrace, error) {
	file, err := s.Open(text)
	if err != nil {
		return WordedTrace{}, err
	}
	trace, err := s.record(text)
	if err != nil {
		return WordedTrace{}, err
	}
	measure := file.Network.Measure()
	worded := WordedTrace{trace, measure.Label(trace.Best.Capacity), []string{}}
	for _, walk := range trace.Walks {
		worded.WalkCapacities = append(worded.WalkCapacities, measure.Label(walk.Capacity))
	}
	return worded, nil
}
