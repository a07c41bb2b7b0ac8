package challenge

import (
	"context"
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/gadgets"
	"github.com/hdroute/hdroute/internal/solve"
)

// formulaTask asks for a route that reaches Z through the reduction's last stage.
type formulaTask struct {
	r       *reduction.Reduction
	trial   *solve.FormulaTrial
	verdict *solve.FormulaVerdict
}

// OfFormula sets the task of routing any formula.
func OfFormula(r *reduction.Reduction) Task { return &formulaTask{r: r} }

func (t *formulaTask) Brief() Brief {
	// More are no help beside a picture, which names each clause's literals.
	const maxListed = 40
	brief := Brief{
		Title:      formulaTitle,
		Goal:       "Take one branch through each box from S to D, and carry the target rate Z. Or say that it cannot be done.",
		Impossible: "It cannot be done", Local: !gadgets.DrawnWhole(t.r),
		Rules: []string{
			"Each box is a clause of the formula. A route takes one of its branches, and so makes that literal true. Read ∨ as “or”, and ¬ as “not”.",
			"Opposite literals, such as x and ¬x, share a node f. A route passes no node twice, so it cannot take both.",
			fmt.Sprintf("Solid links carry %s and dashed ones %s. A relay between one of each carries Z, and between two dashed ones only %s.",
				t.r.InZ(t.r.Strong()), t.r.InZ(t.r.Weak()), t.r.InZ(t.r.Weak()/2)),
		},
	}
	if clauses := len(t.r.Formula.Clauses); clauses <= maxListed {
		for i := range clauses {
			brief.Clauses = append(brief.Clauses, t.r.Formula.ShowClause(i))
		}
	}
	return brief
}

func (t *formulaTask) judge(hops []solve.Hop, pick int) *solve.TriedFormula {
	if t.trial == nil {
		t.trial = solve.NewFormulaTrial(t.r, reduction.Merged)
	}
	return t.trial.Judge(hops, pick)
}

func (t *formulaTask) Follow(hops []solve.Hop, pick network.NodeID) *solve.TriedFormula {
	tried := t.judge(hops, int(pick))
	// Whether it reaches Z is for the marking to say.
	tried.Comparison, tried.IsBest = t.valuesOf(tried), false
	return tried
}

// valuesOf lists the variables that a route has set, or the latest of many.
func (t *formulaTask) valuesOf(tried *solve.TriedFormula) string {
	const maxListed = 12
	var values []string
	for _, v := range tried.Values {
		values = append(values, fmt.Sprintf("%s %v", v.Text, v.Value))
	}
	if len(values) > maxListed {
		values = append([]string{"…"}, values[len(values)-maxListed:]...)
	} else if len(values) == 0 {
		return ""
	}
	return "It makes " + strings.Join(values, ", ") + "."
}

// Draw needs no route of the solver's: the page marks the Answer as it does a tried route.
func (t *formulaTask) Draw(_ context.Context, view TaskView) (*Scene, error) {
	drawn := gadgets.View{Stage: reduction.Merged, Narrow: view.Narrow}
	if !gadgets.DrawnWhole(t.r) {
		tried := t.judge(view.Attempt.Hops, solve.NoPick)
		drawn.Focus = gadgets.Focus{Kind: gadgets.OnClause}
		if picked := len(tried.Literals); picked > 0 {
			last := tried.Literals[picked-1][0]
			// A route that stands at an entry has left its last literal's clause.
			atEntry := strings.HasPrefix(tried.Nodes[len(tried.Nodes)-1].Name, string(rune(reduction.Entry)))
			drawn.Focus.Index = min(last+oneIf(atEntry), len(t.r.Formula.Clauses)-1)
		}
	}
	figure, err := gadgets.Draw(t.r, drawn)
	if err == nil && drawn.Focus.Kind == gadgets.OnAll {
		// It counts nodes and links, and the picture has better use for its room.
		figure.Caption = ""
	}
	return &Scene{Figure: figure, Formula: t.r.Formula}, err
}

func (t *formulaTask) Mark(ctx context.Context, attempt Attempt) (_ *Marking, err error) {
	if t.verdict == nil {
		if t.verdict, err = solve.Formula(ctx, t.r, solve.FormulaQuery{}); err != nil {
			return nil, err
		}
	}
	m, err := t.help()
	if err != nil {
		return nil, err
	}
	switch tried := t.judge(attempt.Hops, solve.NoPick); {
	case attempt.Impossible && t.verdict.Outcome == solve.Unsatisfiable:
		m.Grade, m.Reason = Right, m.Solution
	case attempt.Impossible && t.verdict.Outcome == solve.Satisfiable:
		m.Grade, m.Reason = Wrong, "It can be done. Getting stuck shows only that some earlier choice was wrong: go back and take another literal."
	case attempt.Impossible:
		m.Grade, m.Reason = Ungraded, m.Solution
	case tried.Satisfies:
		m.Grade, m.Reason = Right, "Your route carries "+tried.CapacityText+", with a true literal in every clause."
	case tried.State == solve.TriedArrived:
		m.Grade, m.Reason = Wrong, "Your route carries "+tried.CapacityText+", less than Z: it skips clauses by a jump between two dashed links."
	case tried.State == solve.TriedDeadEnd:
		m.Grade, m.Reason = Wrong, "Your route is stuck before D: it cannot go on without passing a node twice. Try other literals, or say that it cannot be done."
	default:
		m.Grade, m.Reason = Ungraded, "Your route has not reached D yet."
	}
	return m, nil
}

func (t *formulaTask) help() (_ *Marking, err error) {
	m := &Marking{Lesson: "A route reaches Z exactly when the formula is satisfiable. So finding the best route is as hard as satisfiability: it is NP-hard."}
	switch t.verdict.Outcome {
	case solve.Undecided:
		m.Solution = "The solver could not settle this formula in time. A route that reaches Z would still be marked right."
		m.Hint, m.Lesson = m.Solution, ""
	case solve.Unsatisfiable:
		m.Hint, m.Solution = "Take a variable that occurs often. Try it true and then false, and follow what each forces.", t.verdict.Detail
		if short := refute(t.r.Formula); short.proof != "" {
			m.Hint, m.Solution = short.start, short.proof
		}
		m.Solution, m.Answer.Impossible = "No route reaches Z. "+m.Solution, true
	default:
		m.Answer.Hops, err = solve.HopsOfPath(t.r, *t.verdict.Path)
		m.Hint, m.Solution = "It can be done.", "The route in the picture reaches Z. "+t.valuesOf(t.judge(m.Answer.Hops, solve.NoPick))
		if picks := t.verdict.Path.Picks; len(picks) > 0 {
			first := t.r.Formula.ShowLiteral(t.r.Literal(reduction.Place{Position: picks[0]}))
			m.Hint += fmt.Sprintf(" Take %s in %s, and then see which clauses leave you no choice.", first, reduction.ClauseLabel(0))
		}
	}
	return m, err
}
