package editor

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/solve"
)

// FormulaTryRequest is a tried route through a stage. A pick goes by its id, which is the number in its key k-vertex-N.
type FormulaTryRequest struct {
	FormulaRequest
	Picks
	Stage reduction.Stage `json:"stage"`
}

func (s *Session) tryFormula(text string, request FormulaTryRequest) (*solve.TriedFormula, error) {
	stage, err := reduction.ParseStage(string(request.Stage))
	if err != nil {
		return nil, err
	}
	r, err := s.reduce(text, request.FormulaRequest)
	if err != nil {
		return nil, err
	}
	pick := solve.NoPick
	if request.PickID != nil {
		pick = int(*request.PickID)
	}
	trial, err := s.formulaTrial.get(formulaTrialKey{r, stage}, func() (*solve.FormulaTrial, error) { return solve.NewFormulaTrial(r, stage), nil })
	return trial.Judge(request.Hops, pick), err
}

type formulaTrialKey struct {
	reduction *reduction.Reduction
	stage     reduction.Stage
}
